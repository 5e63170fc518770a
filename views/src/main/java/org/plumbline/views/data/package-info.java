/** The Data screen: findings, series and corrections. */
package org.plumbline.views.data;
