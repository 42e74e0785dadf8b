export { builtInFieldRules, fieldLimits, isId } from './builtInFieldRules';
export * from './checkFields';
export * from './collection';
export * from './contentType';
export * from './field';
export * from './fieldSchemas';
export type { FieldRules } from './fieldRules';
