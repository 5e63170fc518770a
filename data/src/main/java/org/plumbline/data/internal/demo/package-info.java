/** Loads the synthetic demo into a workspace. It is no part of the API. */
package org.plumbline.data.internal.demo;
