export { folderLoader } from './xsd/folder-loader.js';
