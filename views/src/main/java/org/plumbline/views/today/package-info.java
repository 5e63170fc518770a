/** The daily close on one screen: every index's state, its checks, and what is coming up. */
package org.plumbline.views.today;
