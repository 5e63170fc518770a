/** The list of formulas, which leads from a definition to its formula's descriptor. It is no part of the API. */
package org.plumbline.model.internal.formula;
