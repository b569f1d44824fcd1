// Generated from the method table by `npm run api`. Do not edit.

/** A decimal number as a string, such as "39.99". */
export type Decimal = string;
export type Data = CatalogueObject["data"];
export type Links = CatalogueObject["links"];

export type Corners = "square" | "soft" | "round";
export type Density = "compact" | "regular" | "roomy";
export type Font = "sans" | "rounded" | "serif" | "legible" | "system";
export type Layout = "sidebar" | "tabs";
export type State =
  | "in_progress"
  | "pending_approval"
  | "approved"
  | "rejected"
  | "cancelled"
  | "inactive"
  | "validate_for_launch"
  | "active"
  | "suspended"
  | "retired"
  | "expired"
  | "archived";
export type Period = "day" | "week" | "month" | "quarter" | "year";
export type Change =
  | {
      after: unknown;
      before: unknown;
      field: string;
      kind: "field";
      /**
       * Set where a translation changed.
       */
      language?: string | null;
      percent?: string | null;
    }
  | {
      after: Price | null;
      before: Price | null;
      field: string;
      kind: "price";
      /**
       * Set where the two amounts charge for the same thing in the same way.
       */
      percent?: string | null;
    }
  | {
      after: {
        [k: string]: unknown;
      } | null;
      before: {
        [k: string]: unknown;
      } | null;
      field: string;
      kind: "record";
    }
  | {
      after: Summary | null;
      before: Summary | null;
      kind: "link";
      link: string;
    }
  | {
      field: string;
      kind: "order";
    };
export type PriceKind = "one_time" | "recurring" | "usage";
export type PriceModel = "flat" | "per_unit" | "package" | "percentage" | "graduated" | "volume";
export type Aspect = "eligible" | "recurring" | "one_time" | "term" | "basket_valid" | "recommended";
export type ReleaseState =
  "in_progress" | "pending_approval" | "approved" | "rejected" | "scheduled" | "active" | "rolled_back" | "cancelled";
/**
 * A moment in RFC 3339, or a day, which stands for its end in UTC.
 */
export type Moment = string;
export type MonthPhase = ("trial" | "regular") | "discount";
export type RuleKind = "relationship" | "eligibility" | "pricing" | "recommendation" | "governance" | "event";
export type RuleStatus = ("fired" | "not_fired" | "refused" | "error") | "passed" | "set_aside";
export type BulkChange =
  | {
      data: {
        [k: string]: unknown;
      };
      kind: "set";
    }
  | {
      kind: "link";
      link: string;
      target: LinkTarget;
    }
  | {
      kind: "unlink";
      link: string;
      target: LinkTarget;
    }
  | {
      /**
       * The last digits that each amount is to have, such as `0.99`. Prices for usage and in tiers take none.
       */
      ending?: string | null;
      kind: "raise_prices";
      /**
       * By default all.
       */
      kinds?: PriceKind[] | null;
      /**
       * Negative to lower them.
       */
      percent: string;
      /**
       * How an amount gets to that ending. To the nearest by default, but never against the change.
       */
      rounding?: Rounding | null;
    }
  | {
      kind: "submit";
    }
  | {
      kind: "add_to_release";
    }
  | {
      kind: "retire_in_release";
    };
export type Rounding = "up" | "nearest" | "down";
/**
 * An existing release by its `id`, or a new one by its `name`.
 */
export type ReleaseChoice =
  | {
      id: string;
    }
  | {
      name: string;
    };
export type DateOrder = "dmy" | "mdy";
export type DecimalMark = "point" | "comma";
export type Occasion = "launch" | "expiry" | "rollback";
export type FactKind = ("number" | "text" | "boolean" | "date") | "list";
export type Action =
  | (
      | "submit"
      | "withdraw"
      | "approve"
      | "reject"
      | "rework"
      | "cancel"
      | "resubmit"
      | "deactivate"
      | "validate"
      | "launch"
      | "suspend"
      | "retire"
      | "archive"
      | "expire"
      | "reinstate"
    )
  | "clone";
export type Lifecycle = Transition[];
/**
 * In place of the usual control of a field's kind.
 */
export type Widget = "monospace" | "radio" | "checkbox" | "slider" | "area";
export type Operation = ("read" | "history" | "create" | "update" | "delete") | "transition";
/**
 * A right over the whole tenant.
 */
export type Power = "administer" | "audit";
export type FieldKind =
  | (
      | "text"
      | "translatable_text"
      | "integer"
      | "decimal"
      | "money"
      | "quantity"
      | "boolean"
      | "date"
      | "choice"
      | "multi_choice"
      | "records"
      | "prices"
      | "outcome"
      | "decision_table"
    )
  | "condition"
  | "situation";
export type LinkKind = "part" | "reference";
export type ClashKind = "field" | "price" | "record" | "link";
export type Remedy = "edit" | "retry" | "review";
export type Side = "mine" | "theirs";
export type OutcomeKey =
  | "eligible"
  | "percent_off"
  | "amount_off"
  | "set_price"
  | "allowance"
  | "unit"
  | "currency"
  | "per_unit"
  | "applies_to"
  | "price"
  | "period"
  | "periods"
  | "requires"
  | "excludes"
  | "only_with"
  | "substitutes"
  | "choose"
  | "min"
  | "max"
  | "up_sell"
  | "cross_sell"
  | "score"
  | "refuse"
  | "fill"
  | "value"
  | "overwrite"
  | "decide"
  | "approver_role"
  | "approver_user"
  | "notify"
  | "raise"
  | "facts";
export type Block =
  | {
      all: Block[];
    }
  | {
      any: Block[];
    }
  | {
      none: Block[];
    }
  | {
      fact: string;
      op: Operator;
      values: string[];
    }
  | {
      expression: string;
    };
export type Operator =
  | (
      | "is"
      | "is_not"
      | "less"
      | "at_most"
      | "greater"
      | "at_least"
      | "one_of"
      | "none_of"
      | "contains"
      | "starts_with"
      | "includes_any"
      | "includes_all"
      | "includes_none"
      | "given"
      | "missing"
    )
  | "between";
export type RowOutcome = "created" | "updated" | "unchanged" | "problem";
export type Editing = ("in_place" | "none") | "new_version";
/**
 * What a release is to do with a version, or has done.
 */
export type Fate = ("launch" | "retire" | "launched" | "retired") | "shared";
export type Why = "chosen" | "part" | "container" | "returns" | "replaced";
export type VersionStep = "major" | "minor";
export type Selling = "up_sell" | "cross_sell";
export type Mark = "point" | "comma";
export type TablePolicy = "first" | "collect";
/**
 * How a key's value is written.
 */
export type OutcomeShape =
  ("count" | "flag" | "text" | "choice" | "currency" | "user") | "amount" | "codes" | "field_value" | "facts";
export type TokenKind = "api" | "browser" | "device";
/**
 * Why a replica has to start over.
 */
export type Reset = "rights" | "history";
export type ConnectionState = ("connecting" | "online" | "offline") | "signed_out";
export type ErrorCode =
  | (
      | "bad_request"
      | "unauthenticated"
      | "forbidden"
      | "not_found"
      | "conflict"
      | "invalid_state"
      | "validation_failed"
      | "too_large"
      | "cancelled"
      | "storage"
      | "too_many_requests"
    )
  | "busy"
  | "offline";

export interface Methods {
  /**
   * The tenant's theme, languages and own texts
   */
  "appearance.get": {
    input: LanguageInput;
    output: Appearance;
  };
  /**
   * Approve several submissions, all or none
   */
  "approval.approve": {
    input: ApproveInput;
    output: Page;
  };
  /**
   * What a launch would do to offerings and sample customers
   */
  "approval.impact": {
    input: ObjectInput;
    output: Impact;
  };
  /**
   * What waits for approval, oldest first
   */
  "approval.list": {
    input: QueueInput;
    output: Page;
  };
  /**
   * What an approval would change
   */
  "approval.review": {
    input: ObjectInput;
    output: Review;
  };
  /**
   * The same as CSV
   */
  "audit.export": {
    input: AuditInput;
    output: AuditExport;
  };
  /**
   * Search the audit trail, or read one object's history
   */
  "audit.list": {
    input: AuditInput;
    output: AuditPage;
  };
  /**
   * Check the audit trail's chain of hashes
   */
  "audit.verify": {
    input: VerifyInput;
    output: Verification;
  };
  /**
   * Whether a basket can be sold, with its quotes
   */
  "basket.validate": {
    input: BasketInput;
    output: BasketAnswer;
  };
  /**
   * Change all that matches a query
   */
  "bulk.apply": {
    input: BulkInput;
    output: BulkReport;
  };
  /**
   * Save typed or pasted cells
   */
  "bulk.edit_cells": {
    input: CellsInput;
    output: BulkReport;
  };
  /**
   * Take one's last bulk change back
   */
  "bulk.undo": {
    input: UndoInput;
    output: Undone;
  };
  /**
   * Launches and expiries between two moments
   */
  "calendar.get": {
    input: CalendarInput;
    output: Calendar;
  };
  /**
   * Start a thread on a field, or reply in one
   */
  "comment.add": {
    input: CommentInput;
    output: Thread;
  };
  /**
   * The threads on some versions' fields
   */
  "comment.list": {
    input: ThreadsInput;
    output: Threads;
  };
  /**
   * Resolve or reopen a thread
   */
  "comment.resolve": {
    input: ResolveThreadInput;
    output: Thread;
  };
  /**
   * Change them, and the data with them
   */
  "configuration.apply": {
    input: ApplyInput;
    output: Report;
  };
  /**
   * The same as readable files
   */
  "configuration.export": {
    input: VersionInput;
    output: ConfigurationExport;
  };
  /**
   * Settle a base model's waiting update
   */
  "configuration.follow_base": {
    input: FollowBaseInput;
    output: Report;
  };
  /**
   * The model, roles, workflow, texts and theme
   */
  "configuration.get": {
    input: VersionInput;
    output: ConfigurationView;
  };
  /**
   * What each version changed
   */
  "configuration.history": {
    input: VersionInput;
    output: ConfigurationHistory;
  };
  /**
   * Give such work up
   */
  "conflict.discard": {
    input: DiscardInput;
    output: Done;
  };
  /**
   * A replica's work that the server refused or lost
   */
  "conflict.list": {
    input: NoInput;
    output: ConflictList;
  };
  /**
   * Merge or repeat such work
   */
  "conflict.resolve": {
    input: ResolveInput;
    output: Summary;
  };
  /**
   * Fill an empty catalogue with the demo
   */
  "demo.load": {
    input: NoInput;
    output: DemoLoaded;
  };
  /**
   * The actions that an event calls for
   */
  "event.evaluate": {
    input: EventInput;
    output: EventResult;
  };
  /**
   * The active event rules, to run elsewhere
   */
  "event.package": {
    input: PackageInput;
    output: RulePackage;
  };
  /**
   * What needs the caller's attention
   */
  "home.get": {
    input: NoInput;
    output: Home;
  };
  /**
   * Import files as drafts, all or nothing
   */
  "import.run": {
    input: ImportInput;
    output: ImportReport;
  };
  /**
   * Stop the caller's long call and undo it
   */
  "job.cancel": {
    input: JobInput;
    output: JobStatus;
  };
  /**
   * The progress of the caller's long call
   */
  "job.status": {
    input: JobInput;
    output: JobStatus;
  };
  /**
   * Every message and label that a tenant can reword
   */
  "message.list": {
    input: LanguageInput;
    output: MessageList;
  };
  /**
   * Add a field to a type
   */
  "model.add_field": {
    input: AddFieldInput;
    output: Report;
  };
  /**
   * Validate a change without saving it
   */
  "object.check": {
    input: Unsaved;
    output: CheckResult;
  };
  /**
   * The changes between two revisions
   */
  "object.compare": {
    input: CompareInput;
    output: ObjectDiff;
  };
  /**
   * Create a draft
   */
  "object.create": {
    input: CreateInput;
    output: CatalogueObject;
  };
  /**
   * Delete a draft that was never approved
   */
  "object.delete": {
    input: DeleteInput;
    output: Summary;
  };
  /**
   * Create a draft that starts as a copy
   */
  "object.duplicate": {
    input: DuplicateInput;
    output: Copied;
  };
  /**
   * How many matches each value of some fields has
   */
  "object.facets": {
    input: FacetsInput;
    output: Facets;
  };
  /**
   * Read an object, with its parts to a depth
   */
  "object.get": {
    input: GetInput;
    output: CatalogueObject;
  };
  /**
   * Move that on, in a release
   */
  "object.move_users": {
    input: MoveUsersInput;
    output: MovedUsers;
  };
  /**
   * What still holds an older version
   */
  "object.old_users": {
    input: ObjectInput;
    output: OldUses;
  };
  /**
   * An object with all that its editor shows
   */
  "object.open": {
    input: OpenInput;
    output: EditorView;
  };
  /**
   * What an action would move
   */
  "object.preview_transition": {
    input: PreviewInput;
    output: TransitionPreview;
  };
  /**
   * Filter, sort and page the objects of a type
   */
  "object.query": {
    input: QueryInput;
    output: Page;
  };
  /**
   * Bring an old revision back as a new draft
   */
  "object.restore": {
    input: RestoreInput;
    output: Copied;
  };
  /**
   * Read any saved revision
   */
  "object.revision": {
    input: RevisionInput;
    output: Revision;
  };
  /**
   * Find objects of any type by their words
   */
  "object.search": {
    input: SearchInput;
    output: SearchResult;
  };
  /**
   * Take a lifecycle action
   */
  "object.transition": {
    input: TransitionInput;
    output: CatalogueObject;
  };
  /**
   * Call off a timed launch
   */
  "object.unschedule": {
    input: UnscheduleInput;
    output: CatalogueObject;
  };
  /**
   * Change a draft, or open a new version
   */
  "object.update": {
    input: UpdateInput;
    output: CatalogueObject;
  };
  /**
   * What contains or refers to an object
   */
  "object.where_used": {
    input: ObjectInput;
    output: WhereUsed;
  };
  /**
   * An offering's parts, and its rules
   */
  "offering.decompose": {
    input: DecomposeInput;
    output: Decomposition;
  };
  /**
   * The same in short, for all offerings on sale
   */
  "offering.qualify": {
    input: QualifyInput;
    output: QualificationsAnswer;
  };
  /**
   * Whether a customer may buy an offering, and its price
   */
  "offering.quote": {
    input: QuoteInput;
    output: QuoteAnswer;
  };
  /**
   * Ranked up-sells and cross-sells
   */
  "offering.recommend": {
    input: BasketInput;
    output: RecommendationsAnswer;
  };
  /**
   * What a quantity costs
   */
  "price.calculate": {
    input: CalculateInput;
    output: Money;
  };
  /**
   * Cost against quantity, for a chart
   */
  "price.curve": {
    input: CurveInput;
    output: Curve;
  };
  /**
   * Start a release
   */
  "release.create": {
    input: CreateReleaseInput;
    output: ReleaseView;
  };
  /**
   * A release, and the others that overlap it
   */
  "release.get": {
    input: ReleaseInput;
    output: ReleaseView;
  };
  /**
   * What it does to sample customers
   */
  "release.impact": {
    input: ReleaseInput;
    output: Impact;
  };
  /**
   * All releases
   */
  "release.list": {
    input: NoInput;
    output: Releases;
  };
  /**
   * Validate an action on a release
   */
  "release.preview": {
    input: ReleasePreviewInput;
    output: ReleasePreview;
  };
  /**
   * What a release changes
   */
  "release.review": {
    input: ReleaseReviewInput;
    output: ReleaseReview;
  };
  /**
   * Take it, for all or none
   */
  "release.transition": {
    input: ReleaseTransitionInput;
    output: ReleaseView;
  };
  /**
   * Change what is in one
   */
  "release.update": {
    input: UpdateReleaseInput;
    output: ReleaseView;
  };
  /**
   * The checker's warnings on all rules
   */
  "rule.check": {
    input: CheckRulesInput;
    output: RuleCheck;
  };
  /**
   * Set customer attributes and triggers
   */
  "rule.declare": {
    input: DeclareInput;
    output: Declarations;
  };
  /**
   * A rule as blocks and in words, with its faults
   */
  "rule.inspect": {
    input: Unsaved;
    output: Inspection;
  };
  /**
   * Read pasted cells as a decision table
   */
  "rule.read_table": {
    input: PasteInput;
    output: Pasted;
  };
  /**
   * The facts and outcomes that a kind of rule has
   */
  "rule.vocabulary": {
    input: VocabularyInput;
    output: RuleVocabulary;
  };
  /**
   * Compare saved scenarios with their results
   */
  "scenario.run": {
    input: ScenariosInput;
    output: ScenarioResults;
  };
  /**
   * The caller, and the model as they may see it
   */
  "session.get": {
    input: NoInput;
    output: Session;
  };
  /**
   * End the caller's sign-in
   */
  "session.sign_out": {
    input: NoInput;
    output: Done;
  };
  /**
   * Keep a browser's sign-in from idling out
   */
  "session.touch": {
    input: NoInput;
    output: Done;
  };
  /**
   * Change the tenant's settings
   */
  "settings.update": {
    input: SettingsInput;
    output: Settings;
  };
  /**
   * The look of a tenant's sign-in page
   */
  "sign_in.appearance": {
    input: SignInAppearanceInput;
    output: Appearance;
  };
  /**
   * How one can sign in to a tenant
   */
  "sign_in.options": {
    input: SignInOptionsInput;
    output: SignInOptions;
  };
  /**
   * Sign in, for a token
   */
  "sign_in.password": {
    input: SignInInput;
    output: NewToken;
  };
  /**
   * What governance makes of a change
   */
  "simulation.change": {
    input: ChangeInput;
    output: ChangeResult;
  };
  /**
   * A basket, all offerings and recommendations
   */
  "simulation.run": {
    input: SimulationInput;
    output: SimulationAnswer;
  };
  /**
   * Make this workspace a replica, or sign in again
   */
  "sync.connect": {
    input: ConnectInput;
    output: SyncOutcome;
  };
  /**
   * Return to the standalone catalogue
   */
  "sync.disconnect": {
    input: NoInput;
    output: Done;
  };
  /**
   * Push and pull, without waiting for the next round
   */
  "sync.now": {
    input: NoInput;
    output: SyncOutcome;
  };
  /**
   * For replicas: read the feed, with receipts
   */
  "sync.pull": {
    input: PullInput;
    output: FeedPage;
  };
  /**
   * For replicas: run commands, once each
   */
  "sync.push": {
    input: PushInput;
    output: Done;
  };
  /**
   * Whether anything changed, and a replica's state
   */
  "sync.status": {
    input: NoInput;
    output: SyncStatus;
  };
  /**
   * For replicas: fill an empty tenant
   */
  "sync.upload": {
    input: UploadInput;
    output: Done;
  };
  /**
   * A replica's changes that are not yet confirmed
   */
  "sync.waiting": {
    input: NoInput;
    output: WaitingChanges;
  };
  /**
   * Issue a token, adding its user if new
   */
  "token.create": {
    input: TokenInput;
    output: NewToken;
  };
  /**
   * One's own tokens and sign-ins, or as administrator all
   */
  "token.list": {
    input: NoInput;
    output: TokenList;
  };
  /**
   * End a token or sign-in at once
   */
  "token.revoke": {
    input: RevokeInput;
    output: Done;
  };
  /**
   * Content in a language, and what is missing
   */
  "translation.list": {
    input: TranslationsInput;
    output: TranslationList;
  };
  /**
   * Add a user
   */
  "user.create": {
    input: CreateUserInput;
    output: User;
  };
  /**
   * Let someone approve in one's place
   */
  "user.delegate": {
    input: DelegateInput;
    output: User;
  };
  /**
   * Set a password, and end the other sign-ins
   */
  "user.set_password": {
    input: PasswordInput;
    output: Done;
  };
  /**
   * Change a user's name or roles
   */
  "user.update": {
    input: UpdateUserInput;
    output: User;
  };
  /**
   * Read a value that the caller put aside
   */
  "user_state.get": {
    input: GetStateInput;
    output: UserState;
  };
  /**
   * Put a value aside, such as unsaved typing
   */
  "user_state.set": {
    input: SetStateInput;
    output: UserState;
  };
}
export interface LanguageInput {
  /**
   * A tag, or several as in `Accept-Language`.
   */
  language: string;
}
export interface Appearance {
  added_languages: AddedLanguage[];
  /**
   * For users who have chosen none.
   */
  default_language: string | null;
  /**
   * The built-in language that has the messages which it lacks.
   */
  fallback: string;
  /**
   * Plain texts for the tenant's own labels, and for `role-<name>` of its own roles.
   */
  labels: {
    [k: string]: string;
  };
  /**
   * The best match among the languages that are built in and those of the tenant.
   */
  language: string;
  /**
   * Fluent patterns in place of built-in messages, by id.
   */
  messages: {
    [k: string]: string;
  };
  theme: Theme;
}
export interface AddedLanguage {
  /**
   * In the language itself.
   */
  name: string;
  right_to_left?: boolean;
  /**
   * Such as `nl` or `pt-BR`.
   */
  tag: string;
}
/**
 * What is left out comes from `base`.
 */
export interface Theme {
  /**
   * `offerloom`, `signal`, `dune` or `contrast`.
   */
  base: string;
  corners?: Corners | null;
  dark: Mode;
  density?: Density | null;
  font?: Font | null;
  layout?: Layout | null;
  light: Mode;
  sign_in_heading?: string | null;
  sign_in_text?: string | null;
  /**
   * In percent, from 85 to 150.
   */
  text_size?: number | null;
  /**
   * Stands beside the logo.
   */
  title?: string | null;
}
/**
 * What differs between light and dark.
 */
export interface Mode {
  /**
   * `#rrggbb`, by design token.
   */
  colours: {
    [k: string]: string;
  };
  /**
   * Images are `data:` addresses of PNG, JPEG, WebP or SVG. Dark falls back to those of light.
   */
  logo?: string | null;
  sign_in_image?: string | null;
}
export interface ApproveInput {
  comment?: string | null;
  /**
   * Up to 1,000.
   */
  items: Reviewed[];
}
export interface Reviewed {
  id: string;
  /**
   * The fingerprint from `approval.review`.
   */
  reviewed?: string | null;
  version: string;
}
export interface Page {
  items: CatalogueObject[];
  /**
   * Null where it was not asked for.
   */
  total: number | null;
}
export interface CatalogueObject {
  approved?: Note | null;
  created_at: string;
  created_by: string;
  data: {
    [k: string]: unknown;
  };
  id: string;
  launch_at?: string | null;
  /**
   * With a depth of 1 or more: the linked objects, parts nested to that depth.
   */
  linked?: {
    [k: string]: CatalogueObject[];
  } | null;
  /**
   * A reference shows the version that it leads to now.
   */
  links: {
    [k: string]: LinkTarget[];
  };
  /**
   * Names this version for good, where a number that was given offline can change.
   */
  origin: string;
  rejected?: Note | null;
  revision: number;
  revision_id: string;
  state: State;
  /**
   * The label of the step of approval that it waits for.
   */
  step?: string | null;
  submitted?: Note | null;
  translations: {
    [k: string]: {
      [k: string]: string;
    };
  };
  type: string;
  updated_at: string;
  updated_by: string;
  version: string;
}
/**
 * Who, when and why.
 */
export interface Note {
  at: string;
  by: string;
  comment?: string | null;
}
export interface LinkTarget {
  id: string;
  /**
   * Stored for parts only. Left out on input, it means the newest active version, or else the newest.
   */
  version?: string | null;
}
export interface ObjectInput {
  id: string;
  /**
   * By default the newest that the caller may see.
   */
  version?: string | null;
}
export interface Impact {
  consequence_count: number;
  /**
   * Where a sample customer's price or eligibility changes, the largest change first. The first 200.
   */
  consequences: Consequence[];
  customers: number;
  /**
   * Why a sample customer could not be quoted, or why the caller is shown no consequences.
   */
  errors: Problem[];
  holding_count: number;
  /**
   * The other offerings on sale that contain what changes, at any depth. The first 200.
   */
  holdings: Holding[];
  /**
   * The offerings that it could bear on, and those of them that were quoted. At most 2,000 pairs are.
   */
  offerings: number;
  offerings_quoted: number;
}
export interface Consequence {
  /**
   * Null where it is retired.
   */
  after: Qualification | null;
  /**
   * Null where the offering is not on sale today.
   */
  before: Qualification | null;
  customer: Summary;
  offering: Summary;
  /**
   * By how much the recurring amount changes, or else the cost of the term. Null where the two cannot be compared.
   */
  percent: string | null;
}
export interface Qualification {
  /**
   * Null where a rule failed, so that it is not known.
   */
  eligible: boolean | null;
  /**
   * The rules that failed. The totals are without them.
   */
  errors?: Problem[];
  offering: Summary;
  /**
   * Why not.
   */
  reasons: Problem[];
  totals: Totals;
}
export interface Problem {
  args: {
    [k: string]: unknown;
  };
  code: string;
  column?: string | null;
  /**
   * The sentence, in the caller's language.
   */
  message: string;
  /**
   * The objects that the problem is about.
   */
  objects?: Summary[];
  /**
   * Such as `name`, `prices[0].tiers[1].up_to`, `links.bundles[0]` or `translations.de.name`.
   */
  path?: string | null;
  /**
   * The row of a file, counted as a spreadsheet does.
   */
  row?: number | null;
}
/**
 * Enough of an object to name it and link to it.
 */
export interface Summary {
  code: string;
  id: string;
  name: string;
  state: State;
  type: string;
  version: string;
}
export interface Totals {
  currency: string;
  /**
   * The same before any rule.
   */
  list: string;
  one_time: string;
  /**
   * That of the first recurring price. Prices with another period are in the lines, and count in `term`.
   */
  period: Period | null;
  /**
   * For the first period that is paid.
   */
  recurring: string;
  /**
   * The same once every discount with an end has ended.
   */
  regular: string;
  /**
   * The sum of the schedule.
   */
  term: string;
  usage: string;
}
export interface Holding {
  /**
   * The version of it that the offering has, and keeps until it gets a new version itself.
   */
  holds: string;
  offering: Summary;
  part: Summary;
}
export interface QueueInput {
  limit?: number | null;
  offset?: number | null;
}
export interface Review {
  actions: ActionOption[];
  /**
   * The object first, then each of its unlaunched parts, against what is or last was on sale.
   */
  diffs: ObjectDiff[];
  /**
   * For `reviewed` in `object.transition`.
   */
  fingerprint: string;
  /**
   * Why the caller's earlier offline decision did not count.
   */
  notices: Problem[];
  object: CatalogueObject;
  /**
   * Where it was rejected or approved before: what has changed since then.
   */
  resubmission: Resubmission | null;
  /**
   * The saved scenarios that it has a say in, run now.
   */
  scenarios: ScenarioResult[];
  /**
   * The approvals that rules ask for, of it and of its parts.
   */
  sign_offs: SignOff[];
  /**
   * The steps of the tenant's policy, for it and for its parts.
   */
  steps: StepProgress[];
  /**
   * For a rule: all of it in plain language.
   */
  summary: string | null;
  /**
   * The rule checker's.
   */
  warnings: Problem[];
}
export interface ActionOption {
  action: string;
  allowed: boolean;
  can_schedule: boolean;
  needs_comment: boolean;
  /**
   * The one obvious next action.
   */
  primary: boolean;
  /**
   * Why not.
   */
  reason?: Problem | null;
}
export interface ObjectDiff {
  /**
   * The version compared with; null for a new object.
   */
  baseline: string | null;
  changes: Change[];
  object: Summary;
}
export interface Price {
  /**
   * For `percentage` the percent. Absent where there are tiers.
   */
  amount?: string | null;
  currency: string;
  /**
   * The units that are free before the first package.
   */
  free?: string | null;
  /**
   * Set on every stored price, and kept across revisions and versions.
   */
  id?: string | null;
  kind: PriceKind;
  model: PriceModel;
  name?: string | null;
  /**
   * Always set on a recurring price, never on a one-time price.
   */
  period?: Period | null;
  /**
   * The units in one package.
   */
  size?: string | null;
  tiers?: Tier[];
  /**
   * What is counted, such as `GB` or `seat`.
   */
  unit?: string | null;
}
export interface Tier {
  flat?: string | null;
  unit: string;
  /**
   * Inclusive; null on the last tier.
   */
  up_to?: string | null;
}
export interface Resubmission {
  decision: Note;
  /**
   * Of it and its unlaunched parts, those that differ from what was decided on.
   */
  diffs: ObjectDiff[];
  /**
   * Otherwise it was approved, and has been sent back.
   */
  was_rejected: boolean;
}
export interface ScenarioResult {
  /**
   * Rules that failed, or why it could not run.
   */
  errors: Problem[];
  mismatches: Mismatch[];
  passed: boolean;
  /**
   * In a review: how it came out at submission, if it ran then.
   */
  passed_on_submission?: boolean | null;
  scenario: Summary;
}
export interface Mismatch {
  aspect: Aspect;
  /**
   * Set where the values are amounts.
   */
  currency: string | null;
  expected: unknown;
  found: unknown;
  offering: Summary | null;
}
/**
 * Someone whose approval a rule asks for.
 */
export interface SignOff {
  given?: Note | null;
  /**
   * The fingerprint of the revisions that it was given for.
   */
  reviewed?: string | null;
  role?: string | null;
  rule: Summary;
  user?: string | null;
}
export interface StepProgress {
  /**
   * It is the one that is waited for.
   */
  is_open: boolean;
  signatures: Signature[];
  step: ApprovalStep;
}
/**
 * Who, when and why.
 */
export interface Signature {
  at: string;
  by: string;
  comment?: string | null;
  on_behalf_of?: string | null;
  /**
   * The fingerprint of the revisions that it was given for.
   */
  reviewed: string;
  step: string;
}
export interface ApprovalStep {
  label: string;
  name: string;
  /**
   * How many different people.
   */
  needed: number;
  /**
   * Who can sign it: those with one of the roles, and these users. With neither, any approver.
   */
  roles: string[];
  /**
   * A governance rule's automatic approval does without it.
   */
  skippable?: boolean;
  users: string[];
}
export interface AuditInput {
  action?: string | null;
  /**
   * The `sequence` of the last entry already read.
   */
  before?: number | null;
  /**
   * A user's name.
   */
  by?: string | null;
  /**
   * From this moment, in RFC 3339.
   */
  from?: string | null;
  /**
   * One object's history, over all its versions.
   */
  id?: string | null;
  limit?: number | null;
  /**
   * Words to find in the name and code of what an entry concerns, or in its comment.
   */
  text?: string | null;
  type?: string | null;
  /**
   * Up to this one, which is left out.
   */
  until?: string | null;
}
export interface AuditExport {
  /**
   * Up to 10,000 entries, newest first. It has a header unless `before` was given, so that the parts can be joined.
   */
  csv: string;
  /**
   * What to send as `before` for the next part. Null after the last.
   */
  next: number | null;
}
export interface AuditPage {
  /**
   * Newest first.
   */
  items: AuditEntry[];
  more: boolean;
}
/**
 * What an audit entry says beyond who, when and which action.
 */
export interface AuditEntry {
  /**
   * Shown through the message `event-<action>`.
   */
  action: string;
  at: string;
  by: string;
  /**
   * The object whose transition took this one along.
   */
  cause?: Summary | null;
  /**
   * The fields and links that changed.
   */
  changed: string[];
  comment?: string | null;
  from_state?: State | null;
  /**
   * The name of the release that an object's change was a part of.
   */
  in_release?: string | null;
  /**
   * On a scheduled launch: its time.
   */
  launch_at?: string | null;
  /**
   * On a change that was made on a laptop: when, by its clock.
   */
  made_at?: string | null;
  /**
   * On a change to the configuration: its new version. Else the version whose shape the content has.
   */
  model_version?: number;
  /**
   * As it was right after the change.
   */
  object?: Summary | null;
  /**
   * On a decision by a delegate: whose place they took.
   */
  on_behalf_of?: string | null;
  /**
   * On a change to a release: that release, afterwards.
   */
  release?: Release | null;
  /**
   * On an approval: the ids of the revisions that were reviewed.
   */
  reviewed?: string[];
  revision?: number | null;
  /**
   * Set where the entry saved a revision.
   */
  revision_id?: string | null;
  sequence: number;
  /**
   * On a change to the settings: the settings, afterwards.
   */
  settings?: Settings | null;
  /**
   * On a comment: the id of its thread. Its field is in `changed`.
   */
  thread?: string | null;
  /**
   * On a change to a user: that user, afterwards.
   */
  user?: User | null;
}
export interface Release {
  /**
   * While it is still pending, this stands for its retirements alone.
   */
  approved?: Note | null;
  created: Note;
  description?: string | null;
  id: string;
  /**
   * Why the last timed launch did not happen.
   */
  launch_failure?: Problem[];
  launched?: Note | null;
  name: string;
  rejected?: Note | null;
  /**
   * Its launch retires the older versions of what it launches.
   */
  retire_replaced: boolean;
  rolled_back?: Note | null;
  /**
   * Who asked for a timed launch, and for when.
   */
  scheduled?: Note | null;
  state: ReleaseState;
  submitted?: Note | null;
  /**
   * The zone that the time was chosen in, such as `Europe/London`.
   */
  time_zone?: string | null;
}
export interface Settings {
  allow_self_approval: boolean;
  /**
   * What the price editor starts with. An import never assumes it.
   */
  default_currency: string;
  /**
   * Until an idle browser is signed out.
   */
  idle_minutes: number;
  /**
   * Parts must be active, or be validated for launch together with what contains them.
   */
  strict_links: boolean;
}
export interface User {
  delegation?: Delegation | null;
  display_name: string;
  /**
   * The ids of the lines of business that its line-bound roles are limited to. With none there is no limit.
   */
  lines?: string[];
  name: string;
  roles: string[];
}
/**
 * For a time, someone else may approve and reject in a user's place.
 */
export interface Delegation {
  first_day?: string | null;
  last_day?: string | null;
  to: string;
}
export interface VerifyInput {
  /**
   * From an earlier verification. It shows a history that was rewritten together with its hashes.
   */
  seal?: string | null;
}
export interface Verification {
  entries: number;
  /**
   * The first 100.
   */
  faults: Problem[];
  intact: boolean;
  /**
   * Vouches for all entries up to now. Keep it where the database's administrators cannot change it.
   */
  seal: string;
}
export interface BasketInput {
  /**
   * Answers from the catalogue as it was then, or as it will be once what is scheduled has happened.
   */
  as_of?: Moment | null;
  context?: {
    [k: string]: unknown;
  } | null;
  drafts?: boolean | null;
  items?: BasketItem[];
}
export interface BasketItem {
  code?: string | null;
  /**
   * An offering's id, or else its `code`.
   */
  id?: string | null;
  /**
   * The units, such as seats, that its prices count. 1 by default.
   */
  quantity?: string | null;
}
/**
 * An answer, with the names and codes in its context that nothing answers to.
 */
export interface BasketAnswer {
  errors?: Problem[];
  items: Quote[];
  /**
   * The relationships that it breaks, and why an item cannot be bought.
   */
  problems: Problem[];
  /**
   * Subscriptions that give way to a substitute.
   */
  replaced: Replacement[];
  /**
   * One for each currency and period.
   */
  totals: BasketTotal[];
  /**
   * Of the relationship rules.
   */
  trace: TraceEntry[];
  /**
   * Null where a rule failed, and nothing else is wrong.
   */
  valid: boolean | null;
  warnings?: Problem[];
}
export interface Quote {
  allowances: Allowance[];
  /**
   * Null where a rule failed, so that it is not known.
   */
  eligible: boolean | null;
  /**
   * The rules that failed. The totals are without them.
   */
  errors?: Problem[];
  lines: QuoteLine[];
  offering: Summary;
  /**
   * Why not.
   */
  reasons: Problem[];
  schedule: Month[];
  totals: Totals;
  trace: TraceEntry[];
  waterfalls: Waterfall[];
}
export interface Allowance {
  amount: string;
  effect: string;
  /**
   * Null for as long as the subscription lasts.
   */
  periods: number | null;
  rule: Summary;
  unit: string | null;
}
export interface QuoteLine {
  /**
   * In its first period.
   */
  amount: string;
  kind: PriceKind;
  list: string;
  name: string | null;
  period: Period | null;
  price_id: string | null;
  /**
   * Null for usage that the context gives no quantity of.
   */
  quantity: string | null;
  unit: string | null;
}
export interface Month {
  from: string;
  /**
   * Counted from 1 after the trial, which has none.
   */
  number: number | null;
  one_time: string;
  phase: MonthPhase;
  recurring: string;
  to: string;
  total: string;
  usage: string;
}
export interface TraceEntry {
  effects: string[];
  kind: RuleKind;
  /**
   * The tests that settled it, and then anything else that did.
   */
  reasons: string[];
  /**
   * The rows of its table that matched, counted from 1.
   */
  rows?: number[];
  rule: Summary;
  status: RuleStatus;
  /**
   * What a relationship rule ran for.
   */
  subject?: Summary | null;
}
/**
 * From the list price to the final one, for the first period of the prices that fall due together.
 */
export interface Waterfall {
  amount: string;
  kind: PriceKind;
  list: string;
  period: Period | null;
  steps: WaterfallStep[];
}
export interface WaterfallStep {
  /**
   * What is left.
   */
  amount: string;
  /**
   * Negative for a discount.
   */
  change: string;
  effect: string;
  rule: Summary;
}
export interface Replacement {
  by: Summary;
  held: Summary;
}
export interface BasketTotal {
  currency: string;
  one_time: string;
  period: Period | null;
  recurring: string;
  term: string;
}
export interface BulkInput {
  change: BulkChange;
  comment?: string | null;
  dry_run?: boolean | null;
  /**
   * A name of the caller's choosing, for `job.status` and `job.cancel`.
   */
  job?: string | null;
  /**
   * The `fingerprint` of a dry run. The change fails if what matches is no longer the same.
   */
  previewed?: string | null;
  /**
   * What changes goes into this release.
   */
  release?: ReleaseChoice | null;
  /**
   * Otherwise one refusal stops all of it.
   */
  skip_refused?: boolean | null;
  text?: string | null;
  type: string;
  /**
   * These two as in `object.query`. Each object gives its newest matching version that has not ended.
   */
  where?: string | null;
}
export interface BulkReport {
  changed: number;
  /**
   * Stands for all that it looked at. For `previewed`.
   */
  fingerprint: string;
  /**
   * Of those: how many are on sale, and so get a new draft version.
   */
  new_versions: number;
  /**
   * Why, for the first 100.
   */
  problems: Problem[];
  refused: number;
  /**
   * The ids of the first 10,000.
   */
  refused_ids: string[];
  /**
   * The id of the release that they went into.
   */
  release: string | null;
  /**
   * The first 50 that change.
   */
  samples: ObjectDiff[];
  unchanged: number;
  /**
   * For `bulk.undo`. Null where nothing was written.
   */
  undo: string | null;
}
export interface CellsInput {
  comment?: string | null;
  /**
   * Settles `03/04/2026`.
   */
  date_order?: DateOrder | null;
  /**
   * Settles `1,234`.
   */
  decimal_mark?: DecimalMark | null;
  dry_run?: boolean | null;
  job?: string | null;
  previewed?: string | null;
  /**
   * These six as in `bulk.apply`.
   */
  release?: ReleaseChoice | null;
  /**
   * Up to 10,000, each of another object.
   */
  rows: CellRow[];
  skip_refused?: boolean | null;
  type: string;
}
export interface CellRow {
  /**
   * By field, or `price` for the amount of the first price. An empty cell clears its field.
   */
  cells: {
    [k: string]: string;
  };
  id: string;
  /**
   * The revision that was on screen. If it is no longer the latest, the row is refused.
   */
  revision_id?: string | null;
  version: string;
}
export interface UndoInput {
  job?: string | null;
  /**
   * From the report of the caller's last bulk change.
   */
  undo: string;
}
export interface Undone {
  undone: number;
}
export interface CalendarInput {
  /**
   * From this moment, in RFC 3339.
   */
  from: string;
  /**
   * Up to this one, which is left out.
   */
  until: string;
}
export interface Calendar {
  /**
   * Earliest first.
   */
  items: CalendarEntry[];
  /**
   * Some were left out: each kind of entry is limited to 1,000.
   */
  more: boolean;
}
export interface CalendarEntry {
  /**
   * For an expiry that is still to come, the last moment of the last valid day, which is in UTC.
   */
  at: string;
  /**
   * Otherwise it has happened.
   */
  coming: boolean;
  name: string;
  /**
   * One of these two is set. What went along with another object or a release has no entry of its own.
   */
  object: Summary | null;
  occasion: Occasion;
  release: string | null;
}
export interface CommentInput {
  /**
   * The field or link to start a thread on, or else the `thread` to reply in.
   */
  field?: string | null;
  id: string;
  text: string;
  thread?: string | null;
  version: string;
}
export interface Thread {
  /**
   * Oldest first.
   */
  comments: Note[];
  /**
   * The name of a field or link. Null where the model has lost it.
   */
  field: string | null;
  id: string;
  object: Summary;
  resolved: Note | null;
}
export interface ThreadsInput {
  /**
   * Up to 1,000.
   */
  objects: VersionId[];
}
export interface VersionId {
  id: string;
  version: string;
}
export interface Threads {
  items: Thread[];
}
export interface ResolveThreadInput {
  id: string;
  /**
   * False reopens it.
   */
  resolved?: boolean | null;
  thread: string;
  version: string;
}
export interface ApplyInput {
  /**
   * The version that the change was made on. What others have changed since is kept, unless the two clash.
   */
  based_on?: number | null;
  comment?: string | null;
  /**
   * Drops the values that have no place, and suspends the rules that break.
   */
  confirm_loss?: boolean | null;
  /**
   * Parts of the definition from `configuration.get`. A part that is given replaces the old one.
   */
  definition?: {
    [k: string]: unknown;
  } | null;
  dry_run?: boolean | null;
  /**
   * The same as the files of `configuration.export`, or as their zip archive.
   */
  files?: ConfigurationFile[] | null;
}
export interface ConfigurationFile {
  /**
   * In Base64.
   */
  content: string;
  /**
   * Such as `types/product.json`.
   */
  name: string;
}
export interface Report {
  affected: Affected[];
  /**
   * False for a dry run, and where nothing differs.
   */
  applied: boolean;
  changes: Problem[];
  /**
   * The objects that a field's values become. This and `losses` have the first 100.
   */
  created: Summary[];
  created_count: number;
  loss_count: number;
  /**
   * Values that are dropped, rules that break and roles that users lose. They need `confirm_loss`.
   */
  losses: Problem[];
  /**
   * The model version that is in force now.
   */
  version: number;
  warnings: Problem[];
}
export interface Affected {
  /**
   * The objects whose content is rewritten, or that are deleted with their type.
   */
  count: number;
  /**
   * The first 20.
   */
  examples: Example[];
  /**
   * The type's plural.
   */
  label: string;
  type: string;
}
export interface Example {
  object: Summary;
  values: ValueChange[];
}
export interface ValueChange {
  after: string;
  before: string;
  label: string;
}
export interface VersionInput {
  /**
   * By default the one in force.
   */
  version?: number | null;
}
export interface ConfigurationExport {
  /**
   * The same files as a zip archive, in Base64.
   */
  archive: string;
  files: ConfigurationFile[];
  version: number;
}
export interface FollowBaseInput {
  confirm_loss?: boolean | null;
  /**
   * Keeps the tenant as it is. What the update would have removed becomes the tenant's own.
   */
  decline?: boolean | null;
  dry_run?: boolean | null;
}
export interface ConfigurationView {
  base: BaseView | null;
  /**
   * The design tokens that a theme can colour.
   */
  colours: string[];
  definition: Definition;
  /**
   * For each type, the fields and links that can only be reworded.
   */
  fixed_members: {
    [k: string]: string[];
  };
  /**
   * The types that cannot be removed.
   */
  fixed_types: string[];
  /**
   * What a lifecycle may be.
   */
  permitted: Permitted[];
  version: number;
}
export interface BaseView {
  /**
   * Its types, each with its fields and links. They can be reworded and given more choices, and no more.
   */
  members: {
    [k: string]: string[];
  };
  tenant: string;
  version: number;
  /**
   * A newer version that would lose data or does not fit, for `configuration.follow_base`.
   */
  waiting: number | null;
}
/**
 * All that a tenant's administrator can shape. The parts with a default are those that format 1 did not have.
 */
export interface Definition {
  /**
   * The languages that content is translated into. Names are indexed for sorting in each.
   */
  content_languages: string[];
  declarations: Declarations;
  languages: Languages;
  lifecycle: Lifecycle;
  messages: {
    [k: string]: {
      [k: string]: string;
    };
  };
  /**
   * Null lists every type under its screen's group.
   */
  navigation: NavigationGroup[] | null;
  /**
   * By role.
   */
  role_screens: {
    [k: string]: RoleScreens;
  };
  roles: Role[];
  settings: Settings;
  theme: Theme;
  types: ObjectType[];
  workflow: Workflow;
}
export interface Declarations {
  /**
   * A rule reads them as `customer.<name>`.
   */
  attributes: DeclaredFact[];
  triggers: Trigger[];
}
export interface DeclaredFact {
  /**
   * The only values of a text or list.
   */
  choices?: string[];
  kind: FactKind;
  label?: string;
  name: string;
  /**
   * The type whose codes a text or list holds.
   */
  refers_to?: string | null;
}
export interface Trigger {
  /**
   * A rule reads them as `event.<name>`.
   */
  facts?: DeclaredFact[];
  label?: string;
  name: string;
}
export interface Languages {
  added: AddedLanguage[];
  /**
   * For users who have chosen none. Null follows their system.
   */
  interface: string | null;
  /**
   * The language that content and labels are typed in.
   */
  source: string;
}
export interface Transition {
  action: Action;
  from: State[];
  needs_comment: boolean;
  /**
   * Empty where the system alone makes the transition.
   */
  roles: string[];
  to: State;
}
export interface NavigationGroup {
  /**
   * Types, or `@simulator`, `@rule_check`, `@import` and `@translations`.
   */
  items: string[];
  label: string;
}
/**
 * What a role has in place of the tenant's own.
 */
export interface RoleScreens {
  navigation?: NavigationGroup[] | null;
  /**
   * By type.
   */
  screens: {
    [k: string]: Screen;
  };
}
export interface Screen {
  /**
   * Fields, or `state`, `version`, `price`, `updated_at` and `updated_by`.
   */
  columns: string[];
  /**
   * Fields, links, `state` or `price`.
   */
  filters: string[];
  /**
   * The sidebar group.
   */
  group: string;
  /**
   * Kept off the form. Whatever is neither here nor in a section is added to one.
   */
  hidden?: string[];
  icon: string;
  /**
   * The fields and parts that the customer preview shows.
   */
  preview: string[];
  sections: Section[];
  /**
   * By field or link.
   */
  styles?: {
    [k: string]: ItemStyle;
  };
}
export interface Section {
  /**
   * Names of fields and links.
   */
  items: string[];
  label: string;
}
export interface ItemStyle {
  help?: string | null;
  label?: string | null;
  read_only?: boolean;
  shown_if?: ShownIf | null;
  widget?: Widget | null;
}
export interface ShownIf {
  /**
   * Another field or link.
   */
  field: string;
  /**
   * It has to hold one of these; yes and no are `true` and `false`. With none, any value will do.
   */
  values: string[];
}
export interface Role {
  grants: Grant[];
  /**
   * Fields and links, as `cost` for every type or `product.cost` for one.
   */
  hidden_fields: string[];
  /**
   * A standard role has none, and is shown through the message `role-<name>`.
   */
  label?: string | null;
  name: string;
  powers: Power[];
  read_only_fields: string[];
}
export interface Grant {
  except_types?: string[];
  operations: Operation[];
  /**
   * All states when left out.
   */
  states?: State[] | null;
  /**
   * All types when left out.
   */
  types?: string[] | null;
}
export interface ObjectType {
  checklist: Requirement[];
  /**
   * Starts the codes that are generated.
   */
  code_prefix: string;
  fields: Field[];
  label: string;
  links: Link[];
  name: string;
  plural: string;
  screen: Screen;
  /**
   * Its objects are aids to the work, such as saved scenarios. They stay drafts, and no rule governs them.
   */
  workbench?: boolean;
}
/**
 * One line of a type's completeness list: done when any of the named fields or links has a value.
 */
export interface Requirement {
  any_of: string[];
  label: string;
  /**
   * Blocks submission; otherwise it is a hint.
   */
  needed: boolean;
}
export interface Field {
  allow_unlimited?: boolean;
  choices?: Choice[];
  default?: unknown;
  /**
   * The child fields of `records`. The first identifies a record.
   */
  fields?: Field[];
  help?: string | null;
  kind: FieldKind;
  label: string;
  max?: string | null;
  min?: string | null;
  multiline?: boolean;
  name: string;
  /**
   * Another date field that this one may not precede.
   */
  not_before?: string | null;
  /**
   * A regular expression that the whole text has to match.
   */
  pattern?: string | null;
  /**
   * Stored values, each with the choice that takes its place.
   */
  replaces?: {
    [k: string]: string;
  };
  required?: boolean;
  /**
   * Among the objects of the type, or among the records of a list.
   */
  unique?: boolean;
  units?: Unit[];
  /**
   * Where a new field gets its values: the field that it was, or `link.field` to fold a link into it.
   */
  was?: string | null;
}
export interface Choice {
  label: string;
  value: string;
}
export interface Unit {
  /**
   * Only units of one dimension can be compared.
   */
  dimension?: string;
  /**
   * Its size in the smallest unit of its dimension, for sorting and filtering.
   */
  factor: string;
  label: string;
  name: string;
}
export interface Link {
  /**
   * No two objects link to the same target.
   */
  exclusive?: boolean;
  kind: LinkKind;
  label: string;
  name: string;
  /**
   * Needed for submission.
   */
  required?: boolean;
  single?: boolean;
  /**
   * What stands between several names in that field.
   */
  split_on?: string | null;
  target: string;
  /**
   * The link that it was, or the field whose values become linked objects.
   */
  was?: string | null;
}
export interface Workflow {
  /**
   * These roles change and approve only within their user's lines of business.
   */
  line_roles: string[];
  /**
   * The first that covers a type counts.
   */
  policies: ApprovalPolicy[];
}
export interface ApprovalPolicy {
  /**
   * A submission is approved at once, unless a rule asks for someone.
   */
  approve_automatically: boolean;
  /**
   * What is approved goes on sale at once.
   */
  launch_automatically: boolean;
  /**
   * With none, one approval is enough.
   */
  steps: ApprovalStep[];
  /**
   * Null is for all types.
   */
  types: string[] | null;
}
/**
 * What any tenant's lifecycle may make of an action. Nothing outside these rows keeps the invariants: every way to
 * Active passes an approval, only drafts are edited, and what has ended stays so.
 */
export interface Permitted {
  action: Action;
  also_from: State[];
  /**
   * The states that it has to start from. With none, the action can be left out.
   */
  always_from: State[];
  /**
   * No role can take it.
   */
  by_system: boolean;
  to: State;
}
export interface ConfigurationHistory {
  /**
   * Twenty, from `version` down.
   */
  items: ConfigurationVersion[];
}
export interface ConfigurationVersion {
  /**
   * Null for the first, and for those from format 1.
   */
  amendment: Amendment | null;
  version: number;
}
/**
 * How a version came about.
 */
export interface Amendment {
  at: string;
  by: string;
  changes: Problem[];
  comment?: string | null;
}
export interface DiscardInput {
  id: string;
}
export interface Done {}
export interface NoInput {}
export interface ConflictList {
  /**
   * The oldest 200.
   */
  items: Conflict[];
  total: number;
}
export interface Conflict {
  /**
   * Shown through the message `event-<action>`.
   */
  action: string;
  at: string;
  by: string;
  /**
   * All of the edit, against its base.
   */
  changes: Change[];
  /**
   * For links, the values are lists of summaries.
   */
  clashes: Clash[];
  comment: string | null;
  /**
   * The result if mine wins every clash, which is what the problems' paths point into.
   */
  data: {
    [k: string]: unknown;
  };
  /**
   * The object is in the catalogue.
   */
  exists: boolean;
  id: string;
  links: {
    [k: string]: LinkTarget[];
  };
  /**
   * It is no longer a draft, so the edit can only become a new version.
   */
  needs_new_version: boolean;
  object: Summary;
  /**
   * Those with a path can be fixed in `conflict.resolve`.
   */
  problems: Problem[];
  remedy: Remedy;
  theirs_by: string | null;
}
/**
 * One value that both sides changed, differently. Null is no value.
 */
export interface Clash {
  base: unknown;
  field: string;
  /**
   * What a choice is made under.
   */
  key: string;
  kind: ClashKind;
  language?: string | null;
  mine: unknown;
  theirs: unknown;
}
export interface ResolveInput {
  as_new_version?: boolean | null;
  /**
   * For each clash, by its key.
   */
  choices?: {
    [k: string]: Side;
  } | null;
  /**
   * Changes the result, to fix what was refused.
   */
  data?: {
    [k: string]: unknown;
  } | null;
  id: string;
  links?: {
    [k: string]: LinkTarget[];
  } | null;
}
export interface DemoLoaded {
  objects: number;
}
export interface EventInput {
  /**
   * As for a quote.
   */
  context?: {
    [k: string]: unknown;
  } | null;
  drafts?: boolean | null;
  /**
   * Those that the trigger declares.
   */
  facts?: {
    [k: string]: unknown;
  } | null;
  trigger: string;
  unsaved?: Unsaved | null;
}
export interface Unsaved {
  data?: {
    [k: string]: unknown;
  } | null;
  /**
   * With an id, the rest changes that object as in `object.update`.
   */
  id?: string | null;
  links?: {
    [k: string]: LinkTarget[];
  } | null;
  translations?: {
    [k: string]: unknown;
  } | null;
  /**
   * Needed where there is no id.
   */
  type?: string;
  version?: string | null;
}
export interface EventResult {
  actions: EventAction[];
  /**
   * A rule that failed, went round in a circle or went too deep. None of its actions count.
   */
  errors?: Problem[];
  /**
   * The given one first.
   */
  events: HandledEvent[];
  warnings?: Problem[];
}
export interface EventAction {
  action: OutcomeKey;
  amount?: string | null;
  description: string;
  /**
   * Those of `unit`, `period`, `periods` and `currency` that apply.
   */
  details: {
    [k: string]: unknown;
  };
  /**
   * The index of the event that it answers.
   */
  event: number;
  /**
   * The name of the notification, or of the trigger that was raised.
   */
  name?: string | null;
  rule: Summary;
}
export interface HandledEvent {
  /**
   * The index of the event that raised it.
   */
  cause: number | null;
  depth: number;
  facts: {
    [k: string]: unknown;
  };
  trace: TraceEntry[];
  trigger: string;
}
export interface PackageInput {
  /**
   * The `version` that the caller has. If it is still current, the package comes back empty and `unchanged`.
   */
  known_version?: string | null;
  /**
   * Only this trigger, and those that it can lead to.
   */
  trigger?: string | null;
}
export interface RulePackage {
  attributes: DeclaredFact[];
  format: number;
  max_depth: number;
  max_events: number;
  /**
   * The active ones, in the order in which they run on each trigger.
   */
  rules: PackagedRule[];
  triggers: Trigger[];
  unchanged: boolean;
  /**
   * Changes exactly when the package does.
   */
  version: string;
}
export interface PackagedRule {
  /**
   * `when` as a tree, for a reader that parses no expressions.
   */
  condition: Block | null;
  /**
   * As the rule stores them: `name`, `code`, `trigger`, `priority`, `when`, `then`, `otherwise`, `table` and dates.
   */
  data: {
    [k: string]: unknown;
  };
  id: string;
  revision_id: string;
  version: string;
}
export interface Home {
  approvals: Page;
  counts: TypeCount[];
  drafts: Page;
  empty: boolean;
  launches: Page;
  ready: Page;
  rejected: Page;
}
export interface TypeCount {
  active: number;
  total: number;
  type: string;
}
export interface ImportInput {
  /**
   * For amounts whose currency the file does not give.
   */
  currency?: string | null;
  /**
   * Settles `03/04/2026`.
   */
  date_order?: DateOrder | null;
  /**
   * Settles `1,234`.
   */
  decimal_mark?: DecimalMark | null;
  dry_run?: boolean | null;
  /**
   * Such as `windows-1252`, where the file is not Unicode.
   */
  encoding?: string | null;
  files: ImportFile[];
  /**
   * A name of the caller's choosing, for `job.status` and `job.cancel`.
   */
  job?: string | null;
  /**
   * The columns that identify a row. By default the code, or else the name.
   */
  key?: string[] | null;
  /**
   * From a column to a field, a part of the first price, `characteristic` or `ignore`. Other columns are
   * matched by name.
   */
  map?: {
    [k: string]: string;
  } | null;
  /**
   * The path to the list inside a JSON file, such as `plans` or `data.items`.
   */
  rows?: string | null;
  /**
   * The sheet to read, where a workbook has several.
   */
  sheet?: string | null;
  /**
   * By default the model's first type.
   */
  type?: string | null;
}
export interface ImportFile {
  /**
   * In base64.
   */
  content: string;
  name: string;
}
export interface ImportReport {
  applied: boolean;
  /**
   * Of the first file, as are the key and the preview.
   */
  columns: ImportColumn[];
  /**
   * For a dry run, what would happen. For a run that was refused, 0.
   */
  created: number;
  key: string[];
  /**
   * The first 50 rows.
   */
  preview: ImportRow[];
  problem_count: number;
  /**
   * The first 200.
   */
  problems: Problem[];
  /**
   * What `rows` may be, for a JSON file.
   */
  row_paths: string[];
  rows: number;
  /**
   * What `sheet` may be, for a workbook. The first is read unless the choice is asked for.
   */
  sheets: string[];
  /**
   * Columns that tell all rows apart, where `key` does not.
   */
  suggested_key: string[];
  targets: Choice[];
  /**
   * The sum of the prices that were read, for each currency.
   */
  totals: Money[];
  unchanged: number;
  updated: number;
  warnings: Problem[];
}
export interface ImportColumn {
  name: string;
  samples: string[];
  target: string;
}
export interface ImportRow {
  cells: string[];
  data: {
    [k: string]: unknown;
  };
  outcome: RowOutcome;
  row: number;
}
export interface Money {
  amount: string;
  currency: string;
}
export interface JobInput {
  /**
   * The name that the long call was given.
   */
  job: string;
}
export interface JobStatus {
  done: number;
  running: boolean;
  total: number;
}
export interface MessageList {
  /**
   * The labels come first.
   */
  items: MessageEntry[];
}
export interface MessageEntry {
  /**
   * Null in a language that is not built in, and for a label.
   */
  built_in: string | null;
  /**
   * Its key in the definition's `messages`.
   */
  id: string;
  /**
   * It is one of the tenant's own labels, and its texts are plain. Otherwise they are Fluent patterns.
   */
  is_label: boolean;
  /**
   * The English message, or the label as it was typed.
   */
  original: string;
}
export interface AddFieldInput {
  dry_run?: boolean | null;
  /**
   * As in the definition: `name` and `kind`, and any of `label`, `required`, `default`, `choices` and the rest.
   */
  field: {
    [k: string]: unknown;
  };
  type: string;
}
export interface CheckResult {
  completeness: Completeness;
  problems: Problem[];
}
export interface Completeness {
  items: CheckItem[];
  /**
   * What keeps the parts from being submitted with it.
   */
  parts: Problem[];
  percent: number;
  /**
   * What keeps it from being submitted: relationships that its parts break, or what a rule still lacks.
   */
  rules: Problem[];
}
export interface CheckItem {
  done: boolean;
  label: string;
  /**
   * Blocks submission; otherwise it is a hint.
   */
  needed: boolean;
  /**
   * The field or link to go to.
   */
  path: string;
}
export interface CompareInput {
  /**
   * A `revision_id` of any version.
   */
  from: string;
  id: string;
  to: string;
}
export interface CreateInput {
  comment?: string | null;
  data: {
    [k: string]: unknown;
  };
  links?: {
    [k: string]: LinkTarget[];
  } | null;
  /**
   * The model version that the client was written for.
   */
  model_version?: number | null;
  /**
   * Such as `{"de": {"name": "Glasfaser 500"}}`.
   */
  translations?: {
    [k: string]: unknown;
  } | null;
  type: string;
}
export interface DeleteInput {
  comment?: string | null;
  id: string;
  /**
   * The model version that the client was written for.
   */
  model_version?: number | null;
  /**
   * By default the newest.
   */
  version?: string | null;
}
export interface DuplicateInput {
  /**
   * By default a new one.
   */
  code?: string | null;
  id: string;
  /**
   * By default the original's, marked as a copy.
   */
  name?: string | null;
  /**
   * By default the newest that the caller may see.
   */
  version?: string | null;
}
export interface Copied {
  /**
   * The labels of the fields and links of which something could not be taken over.
   */
  left_out: string[];
  object: CatalogueObject;
}
export interface FacetsInput {
  all_versions?: boolean | null;
  /**
   * Answers from the catalogue as it was then, or as it will be once what is scheduled has happened.
   */
  as_of?: Moment | null;
  /**
   * `state`, `currency`, links, and fields with choices or yes and no.
   */
  fields: string[];
  text?: string | null;
  type: string;
  /**
   * These three as in `object.query`.
   */
  where?: string | null;
}
export interface Facets {
  /**
   * By field: up to 1,000 values that have matches, the most frequent first.
   */
  facets: {
    [k: string]: FacetCount[];
  };
}
export interface FacetCount {
  /**
   * The total of the same query with this value added.
   */
  count: number;
  /**
   * A linked object's name.
   */
  name?: string | null;
  /**
   * As a query takes it. For a link it is the target's id.
   */
  value: string;
}
export interface GetInput {
  /**
   * Answers from the catalogue as it was then, or as it will be once what is scheduled has happened.
   */
  as_of?: Moment | null;
  /**
   * How many levels of linked objects come in `linked`, up to 10.
   */
  depth?: number | null;
  id: string;
  /**
   * The model version that the client was written for.
   */
  model_version?: number | null;
  /**
   * By default the newest that the caller may see.
   */
  version?: string | null;
}
export interface MoveUsersInput {
  /**
   * The part, and its new version.
   */
  id: string;
  release: ReleaseChoice;
  /**
   * From `object.old_users`. By default all that have no refusal. What lies between one and the part moves too.
   */
  users?: VersionId[] | null;
  version: string;
}
export interface MovedUsers {
  /**
   * The new versions, and the drafts that were changed in place.
   */
  objects: Summary[];
  release: ReleaseView;
}
export interface ReleaseView {
  /**
   * As far as its state and the caller's roles say. `release.preview` looks at its versions too.
   */
  actions: ActionOption[];
  /**
   * While it is still pending, this stands for its retirements alone.
   */
  approved?: Note | null;
  can_edit: boolean;
  created: Note;
  description?: string | null;
  id: string;
  /**
   * Why the last timed launch did not happen.
   */
  launch_failure?: Problem[];
  launched?: Note | null;
  /**
   * How many versions it launches or has launched, and how many it retires. Before its launch that leaves out
   * the parts that go along, and what it replaces.
   */
  launches: number;
  name: string;
  rejected?: Note | null;
  /**
   * Its launch retires the older versions of what it launches.
   */
  retire_replaced: boolean;
  retirements: number;
  rolled_back?: Note | null;
  /**
   * Who asked for a timed launch, and for when.
   */
  scheduled?: Note | null;
  state: ReleaseState;
  submitted?: Note | null;
  /**
   * The zone that the time was chosen in, such as `Europe/London`.
   */
  time_zone?: string | null;
  /**
   * The other releases that are still to change one of its objects. Outside a list, also those that it shares parts with.
   */
  warnings: Problem[];
}
export interface OldUses {
  /**
   * At any depth. The first 1,000.
   */
  items: OldUse[];
  total: number;
}
export interface OldUse {
  object: Summary;
  /**
   * Why it cannot be moved now.
   */
  refusal: Problem | null;
  through: Summary;
}
export interface OpenInput {
  id: string;
  /**
   * Finds the version by its origin, whatever its number is now.
   */
  origin?: string | null;
  /**
   * By default the newest that the caller may see.
   */
  version?: string | null;
}
export interface EditorView {
  actions: ActionOption[];
  completeness: Completeness;
  delete_refusal?: Problem | null;
  edit_refusal?: Problem | null;
  editing: Editing;
  /**
   * A suspension that another object caused, a timed launch that failed, an expiry that is held up.
   */
  notices: Problem[];
  object: CatalogueObject;
  /**
   * The releases that it is or was in.
   */
  releases: Membership[];
  used_by: number;
  /**
   * Newest first.
   */
  versions: Summary[];
}
export interface Membership {
  fate: Fate;
  id: string;
  name: string;
}
export interface PreviewInput {
  action: string;
  id: string;
  retire_replaced?: boolean | null;
  version: string;
  with_parts?: boolean | null;
}
export interface TransitionPreview {
  /**
   * The approvals that would still be open. While there are any, an approval is noted and moves nothing.
   */
  awaited: SignOff[];
  /**
   * What a rule would decide at once.
   */
  decision: Decision | null;
  moves: Move[];
  /**
   * The approver whose place the caller would take.
   */
  on_behalf_of: string | null;
  /**
   * The same for the steps of the tenant's policy.
   */
  open_steps: StepProgress[];
  /**
   * For a submission: the saved scenarios that it has a say in.
   */
  scenarios: ScenarioResult[];
}
/**
 * What a rule decides as soon as the object is submitted.
 */
export interface Decision {
  action: Action;
  /**
   * The rule's name and message, which go into the audit trail.
   */
  comment: string;
  rule: Summary;
}
export interface Move {
  object: Summary;
  to: State;
  why: Why;
}
export interface QueryInput {
  /**
   * Otherwise each object gives its newest matching version only.
   */
  all_versions?: boolean | null;
  /**
   * Answers from the catalogue as it was then, or as it will be once what is scheduled has happened.
   */
  as_of?: Moment | null;
  /**
   * The only fields and links to give. By default all.
   */
  fields?: string[] | null;
  /**
   * 50 by default, and at most 1,000.
   */
  limit?: number | null;
  /**
   * The model version that the client was written for.
   */
  model_version?: number | null;
  offset?: number | null;
  /**
   * `name` or `-price`. By default the last changed come first.
   */
  sort?: string | null;
  /**
   * Words to find in any text, by their start.
   */
  text?: string | null;
  /**
   * False skips the count.
   */
  total?: boolean | null;
  type: string;
  /**
   * Such as `price <= 10 AND name:fibre`.
   */
  where?: string | null;
}
export interface RestoreInput {
  comment?: string | null;
  id: string;
  /**
   * Major by default.
   */
  new_version?: VersionStep | null;
  /**
   * Of any version, a deleted one too.
   */
  revision_id: string;
}
export interface RevisionInput {
  id: string;
  revision_id: string;
}
export interface Revision {
  data: {
    [k: string]: unknown;
  };
  /**
   * What it held that the present model has no place for.
   */
  former?: FormerValue[];
  links: {
    [k: string]: LinkTarget[];
  };
  object: Summary;
  translations: {
    [k: string]: {
      [k: string]: string;
    };
  };
}
export interface FormerValue {
  label: string;
  text: string;
}
export interface SearchInput {
  limit?: number | null;
  text: string;
}
export interface SearchResult {
  /**
   * Matches in the name come first.
   */
  items: Summary[];
}
export interface TransitionInput {
  /**
   * submit, withdraw, approve, reject, rework, cancel, resubmit, deactivate, validate, launch, suspend, retire,
   * archive or clone.
   */
  action: string;
  /**
   * Schedules a launch, in RFC 3339.
   */
  at?: string | null;
  /**
   * Required for a rejection.
   */
  comment?: string | null;
  id: string;
  /**
   * The model version that the client was written for.
   */
  model_version?: number | null;
  /**
   * A launch retires the older versions of what it launches, where nothing else needs them.
   */
  retire_replaced?: boolean | null;
  /**
   * The fingerprint from `approval.review`. The action fails if anything has changed since.
   */
  reviewed?: string | null;
  version: string;
  /**
   * Suspends the parts that nothing else uses too, or clones with new versions of the parts.
   */
  with_parts?: boolean | null;
}
export interface UnscheduleInput {
  comment?: string | null;
  id: string;
  version: string;
}
export interface UpdateInput {
  comment?: string | null;
  /**
   * Fields that are left out stay, and null clears one.
   */
  data?: {
    [k: string]: unknown;
  } | null;
  id: string;
  /**
   * A list that is given replaces the old one.
   */
  links?: {
    [k: string]: LinkTarget[];
  } | null;
  /**
   * The model version that the client was written for.
   */
  model_version?: number | null;
  /**
   * Saves as a new version, and leaves this one as it is.
   */
  new_version?: VersionStep | null;
  /**
   * The version's origin, which catches a version number that has changed hands.
   */
  origin?: string | null;
  /**
   * The revision that the change is based on.
   */
  revision: number;
  /**
   * Its id. On a replica a number can come to mean another revision, and only this catches that.
   */
  revision_id?: string | null;
  /**
   * Merged like `data`, for each language.
   */
  translations?: {
    [k: string]: unknown;
  } | null;
  version: string;
}
export interface WhereUsed {
  items: Usage[];
  /**
   * The direct links, of which `items` has the first 200.
   */
  total: number;
}
export interface Usage {
  /**
   * The version that a part link holds.
   */
  holds?: string | null;
  kind: LinkKind;
  link: string;
  object: Summary;
  used_by: Usage[];
}
export interface DecomposeInput {
  /**
   * Answers from the catalogue as it was then, or as it will be once what is scheduled has happened.
   */
  as_of?: Moment | null;
  code?: string | null;
  /**
   * An offering's id, or else its `code`.
   */
  id?: string | null;
  /**
   * By default the newest active one.
   */
  version?: string | null;
}
export interface Decomposition {
  /**
   * These three have each part once, however often it is in the tree.
   */
  bundles: CatalogueObject[];
  offering: CatalogueObject;
  products: CatalogueObject[];
  resources: CatalogueObject[];
  /**
   * The active relationship, eligibility, pricing and recommendation rules that concern it.
   */
  rules: AttachedRule[];
}
export interface AttachedRule {
  /**
   * The offering or those of its parts that the rule is for.
   */
  attached_to: Summary[];
  rule: CatalogueObject;
  summary: string | null;
}
export interface QualifyInput {
  /**
   * Answers from the catalogue as it was then, or as it will be once what is scheduled has happened.
   */
  as_of?: Moment | null;
  context?: {
    [k: string]: unknown;
  } | null;
  drafts?: boolean | null;
  /**
   * Each offering is judged as an addition to these.
   */
  items?: BasketItem[] | null;
  /**
   * 1,000 by default and at most.
   */
  limit?: number | null;
  offset?: number | null;
  text?: string | null;
  /**
   * As in `object.query`.
   */
  where?: string | null;
}
/**
 * An answer, with the names and codes in its context that nothing answers to.
 */
export interface QualificationsAnswer {
  /**
   * By name.
   */
  items: Qualification[];
  /**
   * Of the offerings that match, eligible or not.
   */
  total: number;
  warnings?: Problem[];
}
export interface QuoteInput {
  /**
   * Answers from the catalogue as it was then, or as it will be once what is scheduled has happened.
   */
  as_of?: Moment | null;
  code?: string | null;
  /**
   * `customer`, `channel`, `place`, `date`, `currency` and `usage`.
   */
  context?: {
    [k: string]: unknown;
  } | null;
  /**
   * Uses the newest draft of each offering and rule.
   */
  drafts?: boolean | null;
  /**
   * An offering's id, or else its `code`.
   */
  id?: string | null;
  /**
   * The units, such as seats, that its prices count. 1 by default.
   */
  quantity?: string | null;
}
/**
 * An answer, with the names and codes in its context that nothing answers to.
 */
export interface QuoteAnswer {
  allowances: Allowance[];
  /**
   * Null where a rule failed, so that it is not known.
   */
  eligible: boolean | null;
  /**
   * The rules that failed. The totals are without them.
   */
  errors?: Problem[];
  lines: QuoteLine[];
  offering: Summary;
  /**
   * Why not.
   */
  reasons: Problem[];
  schedule: Month[];
  totals: Totals;
  trace: TraceEntry[];
  warnings?: Problem[];
  waterfalls: Waterfall[];
}
/**
 * An answer, with the names and codes in its context that nothing answers to.
 */
export interface RecommendationsAnswer {
  errors?: Problem[];
  /**
   * The highest score first.
   */
  items: Recommendation[];
  trace: TraceEntry[];
  warnings?: Problem[];
}
export interface Recommendation {
  kind: Selling;
  offering: Summary;
  /**
   * The rule's message, or else its name.
   */
  reason: string;
  /**
   * What an up-sell takes the place of.
   */
  replaces: Summary[];
  rule: Summary;
  /**
   * The rule's score, or else its priority.
   */
  score: string;
  totals: Totals;
}
export interface CalculateInput {
  price: Price;
  /**
   * For a percentage, the sum that it is taken of.
   */
  quantity: string;
}
export interface CurveInput {
  price: Price;
}
export interface Curve {
  currency: string;
  points: CurvePoint[];
}
export interface CurvePoint {
  amount: string;
  quantity: string;
}
export interface CreateReleaseInput {
  description?: string | null;
  name: string;
  /**
   * The versions to launch.
   */
  objects?: VersionId[];
  /**
   * Active versions to retire.
   */
  retire?: VersionId[];
  /**
   * Its launch retires the older versions of what it launches. True by default.
   */
  retire_replaced?: boolean | null;
}
export interface ReleaseInput {
  id: string;
}
export interface Releases {
  /**
   * The caller may create one.
   */
  can_create: boolean;
  /**
   * The last created first.
   */
  items: ReleaseView[];
}
export interface ReleasePreviewInput {
  action: string;
  id: string;
}
export interface ReleasePreview {
  counts: StateCount[];
  /**
   * The first 100, and how many there are for each new state.
   */
  moves: Move[];
  /**
   * What stands in the way: the first 100.
   */
  problems: Problem[];
  /**
   * What it would cost, without standing in its way.
   */
  warnings: Problem[];
}
export interface StateCount {
  count: number;
  to: State;
}
export interface ReleaseReviewInput {
  id: string;
  /**
   * These page through `items`, 50 at a time by default.
   */
  limit?: number | null;
  offset?: number | null;
  /**
   * Keeps `items` to those with this in their name or code.
   */
  text?: string | null;
}
export interface ReleaseReview {
  /**
   * For `reviewed` in `release.transition`.
   */
  fingerprint: string;
  /**
   * Those that the caller may not see.
   */
  hidden: number;
  /**
   * Retirements first, then by name. What a version replaces is no item of its own.
   */
  items: ReleaseItem[];
  /**
   * Where some of it was decided on before: the first 100 objects that have changed since.
   */
  resubmission: Resubmission | null;
  /**
   * The saved scenarios that it has a say in, run as if it were live.
   */
  scenarios: ScenarioResult[];
  sign_offs: SignOff[];
  steps: StepProgress[];
  total: number;
  /**
   * The rule checker's, and the versions that would undo what was launched after they were opened.
   */
  warnings: Problem[];
}
export interface ReleaseItem {
  diff: ObjectDiff;
  /**
   * Null for a part that goes along.
   */
  fate: Fate | null;
}
export interface ReleaseTransitionInput {
  /**
   * submit, withdraw, approve, reject, rework, launch, schedule, unschedule, roll_back or cancel.
   */
  action: string;
  /**
   * Schedules the launch: a moment in RFC 3339, or a time such as `2027-03-01T09:00` in `time_zone`.
   */
  at?: string | null;
  /**
   * Required for a rejection.
   */
  comment?: string | null;
  id: string;
  /**
   * The fingerprint from `release.review`. The action fails if anything has changed since.
   */
  reviewed?: string | null;
  /**
   * Such as `Europe/London`.
   */
  time_zone?: string | null;
}
export interface UpdateReleaseInput {
  /**
   * More versions to launch.
   */
  add?: VersionId[];
  /**
   * An empty text clears it.
   */
  description?: string | null;
  id: string;
  name?: string | null;
  /**
   * These leave the release, and stay as they are.
   */
  remove?: VersionId[];
  /**
   * More to retire.
   */
  retire?: VersionId[];
  retire_replaced?: boolean | null;
}
export interface CheckRulesInput {
  drafts?: boolean | null;
}
export interface RuleCheck {
  /**
   * How many rules were checked.
   */
  rules: number;
  /**
   * Each has the rules involved among its `objects`.
   */
  warnings: Problem[];
}
/**
 * A list that is given replaces the old one.
 */
export interface DeclareInput {
  attributes?: DeclaredFact[] | null;
  triggers?: Trigger[] | null;
}
export interface Inspection {
  condition: Block | null;
  /**
   * `when` as an expression and as blocks. Null where there is none, or it has problems.
   */
  expression: string | null;
  /**
   * What its codes stand for.
   */
  objects: Summary[];
  /**
   * What keeps it from being saved. In an expression, `from` and `to` among the arguments give the place.
   */
  problems: Problem[];
  /**
   * The whole rule in plain language. Null where it has problems or no kind.
   */
  summary: string | null;
  /**
   * The checker's, with the other rules' drafts included.
   */
  warnings: Problem[];
}
export interface PasteInput {
  /**
   * For each column its `target`, in place of what its heading says.
   */
  columns?: string[] | null;
  day_first?: boolean | null;
  /**
   * These two settle numbers and dates that could be read in two ways.
   */
  decimal_mark?: Mark | null;
  has_heading?: boolean | null;
  kind: RuleKind;
  /**
   * The rows are added to this. Its columns also stand in for a missing heading.
   */
  table?: DecisionTable | null;
  /**
   * Cells parted by tabs, as a spreadsheet copies them, or CSV.
   */
  text: string;
  trigger?: string | null;
}
/**
 * A table as it is sent and stored.
 */
export interface DecisionTable {
  /**
   * The names of facts.
   */
  inputs: string[];
  outputs?: OutcomeKey[];
  policy?: TablePolicy;
  rows: DecisionRow[];
}
export interface DecisionRow {
  /**
   * Laid over the rule's own `then`.
   */
  then: {
    [k: string]: unknown;
  };
  /**
   * One for each input. Null matches anything.
   */
  when: (Cell | null)[];
}
/**
 * A test as it is sent and stored. Numbers, dates and booleans are text too.
 */
export interface Cell {
  op: Operator;
  values?: string[];
}
export interface Pasted {
  columns: PastedColumn[];
  has_heading: boolean;
  problems: Problem[];
  /**
   * Null where there are problems.
   */
  table: DecisionTable | null;
}
export interface PastedColumn {
  /**
   * Its heading, or else its first cell.
   */
  heading: string;
  /**
   * The name of a fact, `then.` and a key, or blank to leave it out. Null where it is not recognised.
   */
  target: string | null;
}
export interface VocabularyInput {
  /**
   * Without one, `facts` and `outcomes` are empty.
   */
  kind?: RuleKind | null;
  trigger?: string | null;
}
export interface RuleVocabulary {
  /**
   * Those in recent use, with some of their values.
   */
  characteristics: {
    [k: string]: string[];
  };
  /**
   * The facts that a caller gives in a context.
   */
  context: FactView[];
  declarations: Declarations;
  facts: FactView[];
  /**
   * The fields that a governance rule can fill.
   */
  fillable: Field[];
  /**
   * Each as an example of its use.
   */
  functions: string[];
  outcomes: OutcomeView[];
  triggers: TriggerView[];
}
/**
 * All its words are in the caller's language.
 */
export interface FactView {
  choices: Choice[];
  group: string;
  kind: FactKind;
  /**
   * For a list that is headed by `group`.
   */
  label: string;
  /**
   * Where it ends in a dot, the name of a characteristic has to follow.
   */
  name: string;
  operators: OperatorView[];
  /**
   * Its values are the codes of objects of these types.
   */
  refers_to: string[];
  /**
   * To stand by itself.
   */
  title: string;
  unit: string | null;
}
export interface OperatorView {
  /**
   * How many values it takes. Null for one or more.
   */
  count: number | null;
  label: string;
  op: Operator;
  value_kind: FactKind;
}
export interface OutcomeView {
  choices: Choice[];
  key: OutcomeKey;
  label: string;
  /**
   * The keys that it is a detail of. Empty where it does something by itself.
   */
  qualifies: OutcomeKey[];
  refers_to: string[];
  shape: OutcomeShape;
}
export interface TriggerView {
  facts: FactView[];
  label: string;
  name: string;
}
export interface ScenariosInput {
  drafts?: boolean | null;
  /**
   * By default all.
   */
  id?: string | null;
}
export interface ScenarioResults {
  items: ScenarioResult[];
}
export interface Session {
  can_administer: boolean;
  can_approve: boolean;
  can_audit: boolean;
  /**
   * The caller's own roles approve, so there is something to delegate.
   */
  can_delegate: boolean;
  /**
   * The same for this tenant at any address, and after a restore.
   */
  catalogue_id: string;
  content_languages: string[];
  currencies: Currency[];
  demo: boolean;
  demo_tenant: string;
  demos: Demo[];
  has_password: boolean;
  /**
   * The roles that are limited to a user's lines of business.
   */
  line_roles: string[];
  /**
   * The caller owns the workspace folder, so may act as any user and open the demo.
   */
  local: boolean;
  model_version: number;
  /**
   * For the caller's roles. Null lists every type under its screen's group.
   */
  navigation: NavigationGroup[] | null;
  /**
   * A replica has one user, and passes administration and launching on to its server.
   */
  replica: boolean;
  roles: string[];
  settings: Settings;
  /**
   * Null for a local caller.
   */
  sign_in: TokenKind | null;
  /**
   * The language that content is typed in.
   */
  source_language: string;
  /**
   * The approvers whose place the caller may take today.
   */
  standing_in_for: string[];
  tenant: string;
  types: TypeView[];
  user: User;
  /**
   * Colleagues, for showing names. Their roles are given to administrators and local callers only.
   */
  users: User[];
}
export interface Currency {
  code: string;
  minor_units: number;
}
/**
 * A tenant that is filled when it is first opened.
 */
export interface Demo {
  /**
   * A message id.
   */
  label: string;
  tenant: string;
}
export interface TypeView {
  can_create: boolean;
  can_see_history: boolean;
  definition: ObjectType;
  read_only_fields: string[];
  visible_states: State[];
}
/**
 * What is left out stays.
 */
export interface SettingsInput {
  allow_self_approval?: boolean | null;
  default_currency?: string | null;
  idle_minutes?: number | null;
  strict_links?: boolean | null;
}
export interface SignInAppearanceInput {
  language: string;
  tenant?: string | null;
}
export interface SignInOptionsInput {
  tenant?: string | null;
}
export interface SignInOptions {
  /**
   * `/auth/oidc/start?tenant=ID` begins single sign-on.
   */
  oidc: boolean;
}
export interface SignInInput {
  /**
   * For a desktop app, whose sign-in does not end when it is idle.
   */
  device?: boolean | null;
  password: string;
  tenant?: string | null;
  user: string;
}
export interface NewToken {
  /**
   * Shown once; only its hash is stored.
   */
  token: string;
}
export interface ChangeInput {
  drafts?: boolean | null;
  /**
   * In place of the real ones, such as `{"change.price_cut": "25", "roles": ["approver"]}`.
   */
  facts?: {
    [k: string]: unknown;
  } | null;
  /**
   * The object, which is compared with what is on sale. Without one, a new and empty offering.
   */
  id?: string | null;
  operation: string;
  unsaved?: Unsaved | null;
  version?: string | null;
}
export interface ChangeResult {
  /**
   * The rule that would approve or reject it by itself.
   */
  approved_by: Summary | null;
  /**
   * What the rules read, to be changed in `facts`.
   */
  facts: UsedFact[];
  fills: {
    [k: string]: unknown;
  };
  /**
   * With failed rules, which stop a change too.
   */
  refusals: Problem[];
  rejected_by: Summary | null;
  sign_offs: SignOff[];
  trace: TraceEntry[];
}
export interface UsedFact {
  fact: FactView;
  value: unknown;
}
export interface SimulationInput {
  /**
   * Answers from the catalogue as it was then, or as it will be once what is scheduled has happened.
   */
  as_of?: Moment | null;
  context?: {
    [k: string]: unknown;
  } | null;
  drafts?: boolean | null;
  items?: BasketItem[];
  limit?: number | null;
  offset?: number | null;
  /**
   * These three page through `offerings`, 50 at a time by default.
   */
  text?: string | null;
  /**
   * Stands in for its object, as it is being typed.
   */
  unsaved?: Unsaved | null;
}
/**
 * An answer, with the names and codes in its context that nothing answers to.
 */
export interface SimulationAnswer {
  basket: Basket;
  offerings: Qualifications;
  recommendations: Recommendations;
  warnings?: Problem[];
}
export interface Basket {
  errors?: Problem[];
  items: Quote[];
  /**
   * The relationships that it breaks, and why an item cannot be bought.
   */
  problems: Problem[];
  /**
   * Subscriptions that give way to a substitute.
   */
  replaced: Replacement[];
  /**
   * One for each currency and period.
   */
  totals: BasketTotal[];
  /**
   * Of the relationship rules.
   */
  trace: TraceEntry[];
  /**
   * Null where a rule failed, and nothing else is wrong.
   */
  valid: boolean | null;
}
export interface Qualifications {
  /**
   * By name.
   */
  items: Qualification[];
  /**
   * Of the offerings that match, eligible or not.
   */
  total: number;
}
export interface Recommendations {
  errors?: Problem[];
  /**
   * The highest score first.
   */
  items: Recommendation[];
  trace: TraceEntry[];
}
export interface ConnectInput {
  /**
   * A name for `job.status` and `job.cancel`.
   */
  job?: string | null;
  password?: string | null;
  tenant?: string | null;
  /**
   * Or else `user` and `password`, and `tenant` unless it is the default.
   */
  token?: string | null;
  /**
   * First sends the standalone catalogue, with its history, to the empty tenant.
   */
  upload?: boolean | null;
  url: string;
  user?: string | null;
}
export interface SyncOutcome {
  /**
   * All that are open, not only new ones.
   */
  conflicts: number;
  pulled: number;
  pushed: number;
}
export interface PullInput {
  cursor: Cursor;
  /**
   * The commands whose receipts are wanted with the last page.
   */
  waiting: string[];
}
/**
 * How far a replica has read, and of which history.
 */
export interface Cursor {
  epoch: string;
  /**
   * Stands for the entry at `sequence`, which catches a database that was put back without `restore`.
   */
  mark: string;
  /**
   * Stands for what its user may see.
   */
  rights: string;
  sequence: number;
}
export interface FeedPage {
  cursor: Cursor;
  entries: unknown[];
  /**
   * The end of the feed.
   */
  position: number;
  profile: unknown;
  receipts: {
    [k: string]: Receipt;
  };
  /**
   * These objects are to be forgotten before `entries` are added.
   */
  replaced: string[];
  reset: Reset | null;
  /**
   * Set where the user is sent only a part of the history, so cannot compare it with their own: up to here it
   * is the same as before any restore.
   */
  sure_until: number | null;
}
/**
 * What became of a command. It is written with the command's effects and kept for good, so a command is never run
 * twice, however late it is sent again.
 */
export interface Receipt {
  hash: string;
  /**
   * Why it was refused; empty if it was applied.
   */
  problems: Problem[];
}
export interface PushInput {
  commands: unknown[];
}
export interface SyncStatus {
  conflicts: number;
  /**
   * Null unless this workspace is a replica.
   */
  connection: ConnectionStatus | null;
  /**
   * Differs whenever something may have changed.
   */
  stamp: string;
  waiting: number;
}
export interface ConnectionStatus {
  last_sync: string | null;
  problem: Problem | null;
  retry_at: string | null;
  state: ConnectionState;
  tenant: string;
  url: string;
  user: string;
}
export interface UploadInput {
  configuration?: unknown;
  /**
   * With the last part. They take the place of the tenant's own under the same names.
   */
  declarations?: Declarations | null;
  entries: unknown[];
  /**
   * Counted from 0.
   */
  part: number;
  upload: string;
  /**
   * Marks the last part. Those who are new to the tenant are added, with no way to sign in yet.
   */
  users?: User[] | null;
}
export interface WaitingChanges {
  /**
   * The first 200.
   */
  items: WaitingChange[];
}
export interface WaitingChange {
  /**
   * Shown through the message `event-<action>`.
   */
  action: string;
  at: string;
  object: Summary;
}
export interface TokenInput {
  expires_in_days?: number | null;
  label?: string | null;
  /**
   * The token has these roles and no others. The user gains those that they lack.
   */
  roles: string[];
  user: string;
}
export interface TokenList {
  /**
   * Newest first.
   */
  items: TokenView[];
}
export interface TokenView {
  created_at: string;
  /**
   * This call was made with it.
   */
  current: boolean;
  expires_at: string | null;
  id: string;
  kind: TokenKind;
  label: string | null;
  /**
   * It has those of these roles that its user still has. Null: all of the user's.
   */
  roles: string[] | null;
  user: string;
}
export interface RevokeInput {
  id: string;
}
export interface TranslationsInput {
  language: string;
  limit?: number | null;
  missing_only?: boolean | null;
  offset?: number | null;
  /**
   * As in `object.query`.
   */
  text?: string | null;
  /**
   * By default all.
   */
  type?: string | null;
}
export interface TranslationList {
  /**
   * For each type with texts that match `text`.
   */
  coverage: Coverage[];
  /**
   * The newest version of each object that has not ended, by type and name.
   */
  items: Translatable[];
  total: number;
}
export interface Coverage {
  texts: number;
  translated: number;
  type: string;
}
export interface Translatable {
  edit_refusal: Problem | null;
  editing: Editing;
  /**
   * Those that have a text to translate.
   */
  fields: string[];
  object: CatalogueObject;
}
export interface CreateUserInput {
  display_name?: string | null;
  /**
   * The ids or codes of the lines of business that its line-bound roles are limited to.
   */
  lines?: string[] | null;
  /**
   * Letters, digits and `. _ - + @`. Case is ignored.
   */
  name: string;
  roles: string[];
}
export interface DelegateInput {
  /**
   * Null ends it.
   */
  delegation?: Delegation | null;
  /**
   * By default the caller. Only an administrator names someone else.
   */
  name?: string | null;
}
export interface PasswordInput {
  /**
   * For changing one's own.
   */
  current?: string | null;
  name: string;
  password: string;
}
export interface UpdateUserInput {
  display_name?: string | null;
  /**
   * Ids or codes of lines of business. With none there is no limit.
   */
  lines?: string[] | null;
  name: string;
  /**
   * With none, the user can no longer do anything.
   */
  roles?: string[] | null;
}
export interface GetStateInput {
  key: string;
}
export interface UserState {
  value: unknown;
}
export interface SetStateInput {
  key: string;
  value: unknown;
}
/**
 * A failure as every host reports it.
 */
export interface ErrorBody {
  code: ErrorCode;
  details: ErrorDetails;
  message: string;
}
export interface ErrorDetails {
  /**
   * With `invalid_state`: the actions that are possible instead.
   */
  possible?: string[] | null;
  problems: Problem[];
}
