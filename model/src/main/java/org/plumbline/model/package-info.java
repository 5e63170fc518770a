/** Days, decimals, words and refusals: what every other package is written with. */
package org.plumbline.model;
