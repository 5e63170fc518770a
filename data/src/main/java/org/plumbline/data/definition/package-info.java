/** Definitions as TOML keys: the built-in ones, the user's own, and what a form needs to show them. */
package org.plumbline.data.definition;
