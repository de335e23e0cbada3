// SPDX-License-Identifier: GPL-2.0-only
/*
 * Decodes UTF-8 a byte at a time, and reads invalid bytes as Windows-1252. The helpers
 * in <linux/nls.h> are not used, as they cannot tell an unfinished sequence from a bad one.
 */

#include <linux/errno.h>

#include "text/utf8.h"

/* The code points of Windows-1252 bytes 0x80 to 0x9f. Every other byte equals its code point. */
static const u16 scdisplay_cp1252[] = {
	0x20ac, 0x0081, 0x201a, 0x0192, 0x201e, 0x2026, 0x2020, 0x2021,
	0x02c6, 0x2030, 0x0160, 0x2039, 0x0152, 0x008d, 0x017d, 0x008f,
	0x0090, 0x2018, 0x2019, 0x201c, 0x201d, 0x2022, 0x2013, 0x2014,
	0x02dc, 0x2122, 0x0161, 0x203a, 0x0153, 0x009d, 0x017e, 0x0178,
};

static u32 scdisplay_from_cp1252(u8 byte)
{
	return byte >= 0x80 && byte <= 0x9f ? scdisplay_cp1252[byte - 0x80] : byte;
}

/* The length of the sequence that starts with @lead, or 1 if it cannot start one. */
static unsigned int scdisplay_utf8_length(u8 lead)
{
	if (lead < 0xc2 || lead > 0xf4)
		return 1;

	return lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
}

/* Whether @byte is a valid next byte of the sequence that is being held. */
static bool scdisplay_utf8_continues(const struct scdisplay_utf8 *utf8, u8 byte)
{
	u8 lead = utf8->held[0];

	if (byte < 0x80 || byte > 0xbf || scdisplay_utf8_length(lead) == 1)
		return false;
	if (utf8->count > 1)
		return true;

	/* Reject the second bytes that would give an invalid code point. */
	switch (lead) {
	case 0xe0:	/* overlong forms */
		return byte >= 0xa0;
	case 0xf0:
		return byte >= 0x90;
	case 0xed:	/* surrogates */
		return byte < 0xa0;
	case 0xf4:	/* beyond Unicode */
		return byte < 0x90;
	default:
		return true;
	}
}

/* Returns the code point of the complete sequence that is held, and empties the decoder. */
static u32 scdisplay_utf8_take(struct scdisplay_utf8 *utf8)
{
	u32 codepoint = utf8->held[0] & 0x7f >> utf8->count;

	for (unsigned int i = 1; i < utf8->count; i++)
		codepoint = codepoint << 6 | (utf8->held[i] & 0x3f);
	utf8->count = 0;

	return codepoint;
}

/* Decodes the held bytes as Windows-1252. Returns the number of code points put in @out. */
int scdisplay_utf8_flush(struct scdisplay_utf8 *utf8, u32 out[SCDISPLAY_UTF8_MAX])
{
	int count = utf8->count;

	for (int i = 0; i < count; i++)
		out[i] = scdisplay_from_cp1252(utf8->held[i]);
	utf8->count = 0;

	return count;
}

/*
 * Decodes the next byte. Returns the number of code points put in @out, which can be 0
 * or several, or -EILSEQ if the input starts with a UTF-16 byte-order mark.
 */
int scdisplay_utf8_decode(struct scdisplay_utf8 *utf8, u8 byte, u32 out[SCDISPLAY_UTF8_MAX])
{
	bool may_open_utf16 = !utf8->started && byte >= 0xfe;
	int count;

	utf8->started = true;

	if (utf8->count && scdisplay_utf8_continues(utf8, byte)) {
		utf8->held[utf8->count++] = byte;
		if (utf8->count < scdisplay_utf8_length(utf8->held[0]))
			return 0;
		out[0] = scdisplay_utf8_take(utf8);
		return 1;
	}

	/* The mark is fe ff or ff fe. Either byte is held only if it was the very first. */
	if (utf8->count && byte >= 0xfe && utf8->held[0] == (byte ^ 1))
		return -EILSEQ;

	count = scdisplay_utf8_flush(utf8, out);
	if (may_open_utf16 || scdisplay_utf8_length(byte) > 1)
		utf8->held[utf8->count++] = byte;
	else
		out[count++] = scdisplay_from_cp1252(byte);

	return count;
}

static unsigned int scdisplay_utf8_put(u32 codepoint, char *out)
{
	unsigned int count = codepoint < 0x800 ? 2 : codepoint < 0x10000 ? 3 : 4;

	if (codepoint < 0x80) {
		out[0] = codepoint;
		return 1;
	}

	for (unsigned int i = count - 1; i; i--, codepoint >>= 6)
		out[i] = 0x80 | (codepoint & 0x3f);
	out[0] = (0xf00 >> count & 0xf0) | codepoint;

	return count;
}

/* Encodes @chars, in up to SCDISPLAY_UTF8_MAX bytes each. Returns the number of bytes. */
size_t scdisplay_utf8_encode(const u32 *chars, unsigned int len, char *out)
{
	size_t size = 0;

	for (unsigned int i = 0; i < len; i++)
		size += scdisplay_utf8_put(chars[i], out + size);

	return size;
}
