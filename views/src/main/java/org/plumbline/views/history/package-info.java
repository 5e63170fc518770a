/** The History screen: an index's life, and the notices that go with it. */
package org.plumbline.views.history;
