/** Results that are worth keeping, within bounded memory. It knows no view. */
package gaudin.explorer.cache;
