/** What a calculation says about a day: holdings, trades, decisions and each step of the formula. */
package org.plumbline.model.working;
