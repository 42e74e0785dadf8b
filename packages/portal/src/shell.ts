// The writing end of what pilets read. It is for the shell, and is not shared with pilets.
export { actionArrangements, registeredActions } from './actions/actionRegistry';
export { isOutdatedBy, type Activity } from './activity';
export { dataHelpers } from './dataHelpers';
export { detailsPanels } from './DetailsPanels';
export { fieldEditors } from './fields/fieldEditors';
export { inOrder } from './inOrder';
export { Registry } from './Registry';
export { refusal, unreachable } from './request';
export { routeResolvers } from './routes';
export { explorerSlots } from './slots/explorerSlots';
export { openSubject, type PresenceSubject } from './usePresence';
export { currentViewer, signInExpired } from './viewer';
