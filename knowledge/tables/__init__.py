"""Tables of title changes, read as spreadsheets save them and written so that spreadsheets open them."""
