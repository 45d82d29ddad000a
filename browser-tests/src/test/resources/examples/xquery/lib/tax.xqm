module namespace tax = "urn:example:tax";
declare function tax:gross($net) { $net * 1.2 };
