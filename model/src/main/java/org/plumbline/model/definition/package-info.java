/** What an index is: its formula's terms, its rules of selection and weighting, and their amendments. */
package org.plumbline.model.definition;
