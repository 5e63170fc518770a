/** What the formulas share. It is no part of the API. */
package org.plumbline.model.formula.internal;
