/** Questions that go across all indices. */
package org.plumbline.data.inquiry;
