/** @type {import('electron-builder').Configuration} */
export default {
  appId: 'org.balunsmith.app',
  productName: 'Balunsmith',
  directories: { output: 'dist/release', buildResources: 'assets' },
  files: ['dist/electron/**', 'dist/renderer/**', 'LICENSE'],
  icon: 'assets/icon.png',
  // Everything is bundled, and the app never looks for updates.
  npmRebuild: false,
  publish: null,
  electronDist: process.env.ELECTRON_DIST || undefined,
  fileAssociations: [
    {
      ext: 'balunsmith',
      name: 'Balunsmith project',
      description: 'Balunsmith project',
      mimeType: 'application/x-balunsmith',
      role: 'Editor',
    },
  ],
  linux: { target: ['AppImage'], category: 'Science;Electronics', executableName: 'balunsmith-app' },
  // Windows registers a file type only for an installation that serves every user.
  win: { target: ['nsis'] },
  nsis: { perMachine: true, oneClick: false },
  mac: { target: ['dmg'], category: 'public.app-category.productivity' },
};
