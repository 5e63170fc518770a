/** The frame around the screens: menus, header, index list and dialogs. */
package org.plumbline.views.shell;
