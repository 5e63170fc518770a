/** The parts of an index's history that are no part of the API. */
package org.plumbline.data.life.internal;
