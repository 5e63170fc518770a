/**
 * The keys of a definition, each declared once in a class named for its topic, and the assemblies that read them into
 * the model's terms. {@link org.plumbline.data.definition.internal.Declaration} lists what can be said of a key. It is
 * no part of the API.
 */
package org.plumbline.data.definition.internal;
