# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# The inputs that each fuzz target starts from. seed_TARGET writes them to the current directory.

# to_utf16 FILE
to_utf16() {
	printf '\xff\xfe'
	iconv -f UTF-8 -t UTF-16LE "$1"
}

seed_text() {
	printf 'x%.0s' {1..1000} >full-line
}

seed_netpbm() {
	local pam='P7\nWIDTH 2\nHEIGHT 1\n# comment\nDEPTH %d\nMAXVAL %d\nTUPLTYPE %s\nENDHDR\n%b'

	printf 'P1\n# comment\n3 2\n101 0 1 0\n' >p1
	printf 'P2 2 2 1000\n0 499#comment\n500,1000' >p2
	printf 'P3 2 1 9 1 2 3 7 8 9\nP1 1 1 1' >p3
	printf 'P4 9 2\n\xaa\x80\x55\0' >p4
	printf 'P4 32 9\n%036d' 0 >p4-large
	printf 'P5\r\n2 1\r\n65535\r\n\x7f\xff\x80\0\r\n' >p5
	printf 'P6 1 2 200#comment\n\1\2\3abc' >p6
	# shellcheck disable=SC2059 # $pam is a format
	{
		printf "$pam" 1 1 BLACKANDWHITE '\0\1' >p7-bits
		printf "$pam" 2 300 GRAYSCALE_ALPHA '\0\1\1\0\1\0\0\0' >p7-grey
		printf "$pam" 4 255 RGB_ALPHA 'abc\xffdef\0' >p7-rgb
		printf "$pam" 5 255 RGB 'abcdefghij' >p7-too-deep
	}
	to_utf16 p2 >utf-16
}

seed_text-picture() {
	printf '.#.#.\n#####\n..#..\n' >ascii
	printf '\n █ ■ ● * @ X x 1\r\n\n·□○_-0\xc2\xa0.\t.' >unicode
	printf '#..#.##...###....####.....\n%.0s' {1..9} >large
	printf 'byte a[8] = {\n0x1F, B01110, 0b1, 10001, 31, 0, 0\n};' >numbers
	printf '00 0A 1f' >bare-numbers
}

seed_bdf() {
	local glyph='STARTCHAR b\n ENCODING 200\nBBX 9 2 -1 -1\nBITMAP\nFF80\n8080\nENDCHAR'

	cp "$TOP/selftests/install/systemd/dollar.bdf" unicode
	sed "s/ISO10646/KOI8/; s/\"1\"/\"R\"/; /^CHARS /d; s/^ENDFONT/$glyph\n&/" unicode >koi8
	sed 's/ISO10646/microsoft/; s/"1"/"cp1255"/; s/$/\r/' unicode >windows
	sed 's/^BBX.*/&\nENCODING 37\n&/' unicode >no-bitmap
	sed 's/^BBX.*/BBX 5 5 28 27/' unicode >far-out
	sed 's/^BBX.*/BBX 5 -99999999999999999999 0 0/' unicode >least-height
	sed -E '/^(FONT_|BBX|ENCODING)/s/ [0-9]+/ 2147483647/g' unicode >large-numbers
	to_utf16 unicode >utf-16
	gzip -n <unicode >unicode.gz
}

seed_settings() {
	split -l 6 "$TOP/selftests/data/format-1.conf" part-
	printf '\xef\xbb\xbf[a] b\r\xc2\xa0c = "d ;e"\r\nf]\ng\0=\n' >mistakes
	to_utf16 part-ac >utf-16
}

seed_pages() {
	split -l 12 "$TOP/selftests/data/pages-1.conf" part-
	cp "$TOP/tools/scdisplay-pages.conf" shipped
	printf 'night=7.30 to 24\n[a]\nclock=\nformat=%%{}\nfile=\n[b]\ntext=1\nmin=1e18\n' >rare
}

seed_config-txt() {
	printf '%s\n' '[pi4]' 'dtoverlay=scdisplay,spi1-2,model=scd5583a,speed=0x100 # comment' \
		'dtparam=spi=on,label=a b,retain' '[all]' 'include more.txt' >spi
	printf '%s\r\n' 'device_tree_overlay=scdisplay-gpio:load_pin=5,load4_pin=017,rotate=180' \
		'[gpio4=1]' 'device_tree_param=brightness=7,other' '[pi5]' 'dtparam=data_pin=x' >gpio
	printf '%s\n' 'dtoverlay=scdisplay max_dots=9' "dtoverlay=scdisplay,label=$(seq -s. 40)" \
		'[none]' 'dtoverlay=scdisplay' '[all]' 'dtoverlay=scdisplay,spi7-0' >mistakes
}
