/** The basket formula of Target Real Estate. */
package org.plumbline.model.formula.internal.basket;
