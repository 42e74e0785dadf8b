export { bestLocale } from './bestLocale';
export { lengthRule, requiredRule } from './commonRules';
export { brokenRules, patternProblem, textOf } from './fieldRules';
export type {
  FieldDefinition,
  FieldDefinitions,
  FieldRule,
  Severity,
  UiFieldType,
} from './fieldRules';
export { countGraphemes } from './graphemes';
export { canonicalLocale, localeDirection, localeName, type TextDirection } from './localeTags';
export { countProgress, isWork, type FieldState, type Progress } from './progress';
export { visibleText } from './visibleText';
export { qualityWarnings, type CheckSetting } from './checks/qualityWarnings';
export { Glossary, type GlossaryTerm } from './Glossary';
export * from './memoryMatching';
export { countWords, foldText } from './words';
