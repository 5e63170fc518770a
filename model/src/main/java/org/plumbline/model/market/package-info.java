/** Instruments, series, events and decisions, and the prices that follow from them. */
package org.plumbline.model.market;
