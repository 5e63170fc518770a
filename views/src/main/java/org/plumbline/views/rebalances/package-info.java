/** The Rebalances screen. */
package org.plumbline.views.rebalances;
