/** The shares formula and the divisor formula. */
package org.plumbline.model.formula.internal.equity;
