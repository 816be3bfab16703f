export const JUNCTION_WEIGHTS = {
  teeArmNh: [-0.3, 0, 0, 0, 0, 0],
  teeFeedNh: [-0.5, 0, 0, 0, 0],
  teePf: [-0.5, -0.5, 0, 0, 0],
  rootNh: [0.7, 0, 0, 0, 0],
  rootPf: [1, 0.3, 0, 0, 0],
  rootEvenNh: [0, 0],
  rootOddNh: [0, 0, 0],
  rootOddPf: [0.3, 0],
  jointEvenNh: [1, 0, 0, 0, 0],
  jointOddNh: [0.2, 0, 0, 0],
  jointPf: [0.3, 0, 0, 0],
};
