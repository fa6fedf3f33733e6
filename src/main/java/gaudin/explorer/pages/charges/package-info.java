/** The Charges tab. */
package gaudin.explorer.pages.charges;
