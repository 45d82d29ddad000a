/** OASIS XML Catalogs 1.1, which say where the files behind public names and addresses are. */
package understudy.load.catalog;
