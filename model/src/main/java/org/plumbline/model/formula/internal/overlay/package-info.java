/** The overlay formula: decrement, excess return, leverage, short and risk control. */
package org.plumbline.model.formula.internal.overlay;
