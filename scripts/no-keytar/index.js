throw new Error("keytar is left out of this project; sideloading an XML manifest does not need it.");
