// A subject is a type, as a tree. Each node has several spellings that are meant to be one type.
// Whether they are is for the checker to say: the oracle sees only the text.
import fc from "fast-check";

/** Parenthesised, unless it is safe as an operand. */
export const tight = (text) => (text.includes(" ") ? `(${text})` : text);

const leaf = (cousin, spellings, traits = {}) => ({
  cousin,
  written: () => spellings,
  ...traits,
});
const nominal = { isNominal: true, isKey: true };
const weakAlias = { alias: "primitive", isKey: true };
const firmAlias = { alias: "other", isKey: true };

/**
 * `cousin` is another type that is easily taken for this one. `written` spellings keep the aliases in their parts,
 * and `computed` ones resolve them.
 */
export const kinds = {
  User: leaf("Twin", ["$User"], nominal),
  Twin: leaf("User", ["$Twin"], nominal),
  OtherUser: leaf("User", ["$OtherUser", 'import("./other.js").User'], nominal),
  Admin: leaf("User", ["$Admin"], nominal),
  Order: leaf("User", ["$Order"], nominal),
  Cat: leaf("Dog", ["$Cat", "InstanceType<typeof $Cat>"], nominal),
  Dog: leaf("Cat", ["$Dog", '(typeof $Dog)["prototype"]'], nominal),
  Note: leaf("User", ["$Note"], nominal),

  string: leaf("mail", ["string", '$User["id"]', 'string | "mail"']),
  number: leaf("Level", ["number", '$Order["id"]']),
  boolean: leaf("true", ["boolean", "true | false"]),
  true: leaf("boolean", ["true", "Exclude<boolean, false>"]),
  zero: leaf("Low", ["0", "0x0", '[]["length"]']),
  mail: leaf("Mail", ['"mail"', "'mail'", "typeof $MAIL", "`${$Topic.Mail}`"]),
  keys: leaf("string", ['"id" | "name"', "keyof $User", "keyof $Twin"]),
  Topic: leaf(
    "Channel",
    [
      "$Topic",
      "$Topic.Sms | $Topic.Mail",
      "(typeof $Topic)[keyof typeof $Topic]",
    ],
    { isKey: true },
  ),
  Channel: leaf("Topic", ["$Channel"], { isKey: true }),
  Level: leaf("number", ["$Level", "$Level.Low | $Level.High"]),
  Mail: leaf("ChannelMail", [
    "$Topic.Mail",
    "typeof $Topic.Mail",
    "Exclude<$Topic, $Topic.Sms>",
  ]),
  ChannelMail: leaf("mail", ["$Channel.Mail"]),
  Low: leaf("zero", ["$Level.Low", '(typeof $Level)["Low"]']),
  CatClass: leaf("Cat", ["typeof $Cat"]),
  settings: leaf("sameSettings", ["typeof $settings"]),
  sameSettings: leaf("port", ["typeof $sameSettings"]),
  port: leaf("settings", ["{ port: number }", '{ "port": number }']),
  client: leaf("otherClient", ["ReturnType<typeof $connect>"], { isKey: true }),
  otherClient: leaf("client", ["ReturnType<typeof $connectAgain>"], {
    isKey: true,
  }),
  schema: leaf("settings", ["typeof $schema", 'typeof import("./schema.js")']),

  Url: leaf("string", ["$Url"], weakAlias),
  Replica: leaf("Url", ["$Replica"], weakAlias),
  UserId: leaf("Url", ["$UserId"], weakAlias),
  Point: leaf("SamePoint", ["$Point"], firmAlias),
  SamePoint: leaf("Point", ["$SamePoint"], firmAlias),
  Either: leaf("User", ["$Either"], firmAlias),
  Callback: leaf("Callback", ["$Callback"], firmAlias),
  pair: { written: (x) => [`$Pair<${x}>`], ...firmAlias },
  partial: { written: (x) => [`Partial<${x}>`], ...firmAlias },

  box: { written: (x) => [`$Box<${x}>`, `$Crate<${x}>`], ...nominal },
  page: {
    written: (x) => [`$Page<${x}>`, `$Page<${x}, $Box<${x}>>`],
    ...nominal,
  },
  array: { cousin: "list", written: (x) => [`${tight(x)}[]`, `Array<${x}>`] },
  list: {
    cousin: "array",
    written: (x) => [`readonly ${tight(x)}[]`, `ReadonlyArray<${x}>`],
  },
  tuple: {
    cousin: "shortTuple",
    written: (x, y) => [`[${x}, ${y}]`, `[first: ${x}, second: ${y}]`],
    computed: (x, y) => [
      `Parameters<(a: ${x}, b: ${y}) => void>`,
      `[...[${x}], ${y}]`,
    ],
  },
  shortTuple: {
    cousin: "tuple",
    written: (x, y) => [`[${x}, ${tight(y)}?]`, `[first: ${x}, second?: ${y}]`],
  },
  object: {
    cousin: "looseObject",
    written: (x, y) => [`{ a: ${x}; b: ${y} }`, `{ b: ${y}, a: ${x} }`],
    computed: (x, y) => [
      `{ [K in "a" | "b"]: K extends "a" ? ${tight(x)} : ${y} }`,
    ],
  },
  looseObject: {
    cousin: "object",
    written: (x, y) => [`{ a: ${x}; b?: ${y} }`, `{ b?: ${y}; a: ${x} }`],
  },
  function: {
    written: (x, y) => [
      `(value: ${x}) => ${y}`,
      `(other: ${x}) => ${y}`,
      `{ (value: ${x}): ${y} }`,
    ],
  },
  union: {
    written: (...parts) => {
      const [x, y] = parts.map(tight);
      return [`${x} | ${y}`, `${y} | ${x}`, `${x} | (${y} | ${x} | never)`];
    },
  },
  nullable: { written: (x) => [`${tight(x)} | null`, `null | ${tight(x)}`] },
  keyof: {
    written: (x) => [
      `keyof ${tight(x)}`,
      `keyof Partial<${x}>`,
      `Extract<keyof ${tight(x)}, string>`,
    ],
  },
  copy: {
    written: (x) =>
      ["K", "P"].map(
        (k) => `{ [${k} in keyof ${tight(x)}]: ${tight(x)}[${k}] }`,
      ),
  },
  idOf: {
    written: (x) => [`${tight(x)} extends { id: infer Id } ? Id : never`],
  },
};

const named = (names) =>
  fc.constantFrom(...names.split(" ")).map((kind) => ({ kind, parts: [] }));
const around = (names, ...parts) =>
  fc.record({
    kind: fc.constantFrom(...names.split(" ")),
    parts: fc.tuple(...parts),
  });
const oneOf = (...choices) => fc.oneof({ withCrossShrink: true }, ...choices);

/** Types that have an `id`. */
export const entities = named("User Twin OtherUser Admin Order Cat Dog");
export const scalars = named(
  "string number boolean true zero mail keys Topic Level Mail Low",
);
const values = named("Note CatClass settings sameSettings port client schema");
const aliases = named("Url Replica UserId Point Either Callback");
const simple = oneOf(entities, scalars, values);

const plain = oneOf(
  simple,
  around("union", simple, simple),
  around("nullable", simple),
  around("keyof copy idOf", entities),
  around("keyof", around("object function", simple, simple)),
);

const containing = (part) =>
  oneOf(
    part,
    around("box page array list", part),
    around("tuple object function", part, simple),
  );

export const subjects = oneOf(
  entities,
  plain,
  containing(plain),
  containing(containing(simple)),
  around("shortTuple looseObject", simple, simple),
  containing(
    oneOf(
      aliases,
      around("pair", oneOf(simple, aliases)),
      around("partial", entities),
    ),
  ),
);

export const hasAlias = (subject, sort) =>
  (sort ? kinds[subject.kind].alias === sort : !!kinds[subject.kind].alias) ||
  subject.parts.some((part) => hasAlias(part, sort));

/** The subject with one node changed for one that is much like it. */
export function cousinOf(subject, pick) {
  const { cousin } = kinds[subject.kind];
  const [first, ...others] = subject.parts;
  const mayChange = cousin && !(others.length > 0 && hasAlias(subject));
  return !first || (mayChange && pick([false, true]))
    ? { ...subject, kind: cousin }
    : { ...subject, parts: [cousinOf(first, pick), ...others] };
}
