// SPDX-License-Identifier: GPL-2.0-only
/* Driver for the Siemens/OSRAM serial LED dot-matrix displays. */

#include <linux/init.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/spi/spi.h>

#include "probe.h"

static int __init scdisplay_init(void)
{
	int ret = platform_driver_register(&scdisplay_gpio_driver);

	if (ret || !IS_ENABLED(CONFIG_SPI_MASTER))
		return ret;

	ret = spi_register_driver(&scdisplay_spi_driver);
	if (ret)
		platform_driver_unregister(&scdisplay_gpio_driver);

	return ret;
}
module_init(scdisplay_init);

static void __exit scdisplay_exit(void)
{
	if (IS_ENABLED(CONFIG_SPI_MASTER))
		spi_unregister_driver(&scdisplay_spi_driver);
	platform_driver_unregister(&scdisplay_gpio_driver);
}
module_exit(scdisplay_exit);

MODULE_DESCRIPTION("Siemens/OSRAM serial LED dot-matrix displays");
MODULE_LICENSE("GPL");
