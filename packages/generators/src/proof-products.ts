/** What `pnpm test:generator` types after `pnpm generate`. The names begin with `proof-`, so that none is yours. */
export const commands = [
  // Plain features, which between them take both sides of each choice in the templates.
  'feature proof-tickets title:string body:text? priority:int due_at:date? done:boolean',
  'feature ProofEquipment weightKg:int? checkedAt:date',

  // The help desk of docs/first-feature.md.
  'feature proof-customers name:string email:email website:url? phone:string? --csv',
  'feature proof-cases subject:string description:text? status:enum=open,pending,solved customer:ref=proof-customers assignee:member? due_at:datetime? price:money? attachments:files --quota',
  'feature proof-comments body:text --parent proof-cases --authored',
  'field proof-cases priority:int?',
  ['job', 'proof-cases', 'mark-overdue', '--cron', '0 3 * * *', '--per-tenant'],
  'job proof-cases send-summary',

  // A shop: translations, many-to-many, references to itself and to a child, and a grandchild.
  'feature proof-categories name:translated parent:ref=proof-categories? --csv',
  'feature proof-products sku:string price:money categories:refs=proof-categories maker:ref=proof-customers? seller:ref=proof-customers? buyer:member photo:file --csv --quota --authored',
  'feature proof-variants size:enum=small,extra_large in_stock:boolean stock:int sold_on:date? --parent proof-products --csv',
  'feature proof-reviews comment:ref=proof-comments --parent proof-variants',
  'field proof-products blurb:translated? related:refs=proof-products',
  'field proof-equipment holder:member? cost:money? state:enum=new,worn manuals:files',
]
