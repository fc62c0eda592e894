export { fileImporter, type FileImporterOptions } from './file-importer.js';
export { PhotosPicker, type PhotosPickerProps } from './photos-picker.js';
export { ShareLink, type ShareLinkProps } from './share-link.js';
