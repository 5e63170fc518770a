/** Works out the changes that take an import back. It is no part of the API. */
package org.plumbline.data.internal.undo;
