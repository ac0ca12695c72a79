export type { TextEdit } from '../base/text-edit.js';
export { mapRange } from '../sequences/positions.js';
export { applyEdits, invertEdits } from './apply.js';
export { type TextEditOptions, textEdits } from './text-edits.js';
