import { maxTitleLength } from '@waystation/review-rules';
import { definePlugin, lengthRule, requiredRule, readingRoles } from 'waystation';
import { addReviewSchema } from './graphql';
import { migrations } from './migrations';
import { recyclableReviews } from './recyclableReviews';
import { reviewLines } from './reviewLines';
import { topReviews } from './topReviews';

export const reviews = definePlugin({
  name: 'reviews',
  migrations,
  graphql: addReviewSchema,
  bundleKinds: [reviewLines],
  recyclables: [recyclableReviews],
  dataSources: [topReviews],
  liveGrants: [{ table: 'reviews' }],
  permissions: {
    'reviews.read': { title: 'See reviews', roles: readingRoles },
    'reviews.edit': { title: 'Edit reviews', roles: ['editor'], needs: ['reviews.read'] },
  },
  localizable: [
    {
      entityType: 'review',
      title: 'Review',
      table: 'reviews',
      titleColumn: 'title',
      fields: [
        {
          fieldName: 'title',
          title: 'Title',
          uiFieldType: 'TEXTBOX',
          fieldValidationRules: [requiredRule, lengthRule(maxTitleLength)],
        },
        {
          fieldName: 'description',
          title: 'Description',
          uiFieldType: 'TEXTAREA',
          fieldValidationRules: [requiredRule],
        },
      ],
    },
  ],
  itemKinds: [{ kind: 'review', select: 'select id, title, false from reviews' }],
  auditPhrases: {
    'reviews.create': 'created the review',
    'reviews.update': 'changed the review',
    'reviews.restore': 'restored the review',
    'reviews.delete': 'deleted the review',
  },
});
