/** What a model calls things and what it has, so that no client asks for its kind. Not promised. */
package gaudin.model.traits;
