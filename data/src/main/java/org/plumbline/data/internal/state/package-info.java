/** Builds a workspace's states, and what a state works out from the store. It is no part of the API. */
package org.plumbline.data.internal.state;
