import type { ActionContext, OfferedAction, PiletApi } from '@waystation/portal';
import type { Optional } from '@waystation/ui';
import { CalendarClock, CalendarOff, CalendarX2 } from 'lucide-react';
import { opensPending } from '../opensPending';
import { takeStep } from '../takeStep';
import { SchedulePublishDialog, ScheduleUnpublishDialog } from './scheduleDialogs';
import { cancelDocument } from './schedulesApi';

const nouns = { PUBLISH: 'publishing', UNPUBLISH: 'unpublishing' };

type Step = keyof typeof nouns;

function labelFor(step: Step, { workflow }: ActionContext): string {
  const isPlanned = workflow.schedules.some((one) => one.step === step);
  return `${isPlanned ? 'Reschedule' : 'Schedule'} ${nouns[step]}`;
}

function cancelling(step: Step, { subject, workflow }: ActionContext): Optional<OfferedAction> {
  const schedule = workflow.schedules.find((one) => one.step === step);
  if (!schedule || !workflow.steps.includes('CANCEL_SCHEDULE')) return null;
  return {
    label: `${schedule.failure ? 'Dismiss failed' : 'Cancel scheduled'} ${nouns[step]}`,
    icon: <CalendarX2 />,
    // Stopping it can be urgent, and must not wait for a draft that cannot be saved.
    unsavedWork: 'ignore',
    onAction: () => takeStep(cancelDocument, { subject, step }),
    doneMessage: `No ${nouns[step]} is scheduled`,
  };
}

export function setUpSchedules(app: PiletApi): void {
  app.registerAction({
    name: 'schedule-publish',
    order: 120,
    offer: (context) =>
      context.workflow.steps.includes('SCHEDULE_PUBLISH') && {
        label: labelFor('PUBLISH', context),
        icon: <CalendarClock />,
        ...opensPending(context, SchedulePublishDialog),
      },
  });
  app.registerAction({
    name: 'cancel-publish',
    order: 122,
    offer: (context) => cancelling('PUBLISH', context),
  });
  app.registerAction({
    name: 'schedule-unpublish',
    order: 124,
    offer: (context) =>
      context.workflow.steps.includes('SCHEDULE_UNPUBLISH') && {
        label: labelFor('UNPUBLISH', context),
        icon: <CalendarOff />,
        unsavedWork: 'ignore',
        renderDialog: (close) => <ScheduleUnpublishDialog {...context} onClose={close} />,
      },
  });
  app.registerAction({
    name: 'cancel-unpublish',
    order: 126,
    offer: (context) => cancelling('UNPUBLISH', context),
  });
}
