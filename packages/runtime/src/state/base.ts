/** The members that every generated container has. */
export declare class Fields<Cache, Root> {
  protected $cache: Cache;
  /** The container in which this scope was opened. */
  protected $parent?: Root;
}

/**
 * The base class of a generated container. Fields that the generated class declared itself would make a scope a quarter
 * slower, and Babel refuses `declare` by default. It is a function so that a class compiled to ES5 can extend it.
 */
export const BaseContainer = function (this: { $cache: object }): void {
  this.$cache = {};
} as unknown as typeof Fields;
