/** The fund and cash formula of Target Volatility. */
package org.plumbline.model.formula.internal.volatility;
