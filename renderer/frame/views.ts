import type { Component } from 'svelte';
import CellView from '../cell/cell-view.svelte';
import CompareView from '../compare/compare-view.svelte';
import DesignView from '../design/design-view.svelte';
import LayoutView from '../layout/layout-view.svelte';
import MeasureView from '../measure/measure-view.svelte';
import OptimiseView from '../optimise/optimise-view.svelte';
import PlotsView from '../response/plots-view.svelte';
import RingView from '../ring/ring-view.svelte';
import type { ViewId } from '../state/view.svelte.js';
import VerifyView from '../verify/verify-view.svelte';

/** The tabs, in order. */
export const VIEWS: { id: ViewId; label: string; component: Component }[] = [
  { id: 'design', label: 'Design', component: DesignView },
  { id: 'ring', label: 'Ring', component: RingView },
  { id: 'layout', label: 'Layout', component: LayoutView },
  { id: 'plots', label: 'Plots', component: PlotsView },
  { id: 'compare', label: 'Compare', component: CompareView },
  { id: 'cell', label: 'Cell', component: CellView },
  { id: 'optimise', label: 'Optimise', component: OptimiseView },
  { id: 'verify', label: 'Verify', component: VerifyView },
  { id: 'measure', label: 'Measure', component: MeasureView },
];
