/**
 * The public API, and all of it: the packages below may change in any release. It may use any of them but {@code tools},
 * and none of them uses it.
 */
package org.trigpoint;
