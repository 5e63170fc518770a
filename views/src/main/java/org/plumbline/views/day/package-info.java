/** The Day screen: a level's working. */
package org.plumbline.views.day;
