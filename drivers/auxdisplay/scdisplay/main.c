// SPDX-License-Identifier: GPL-2.0-only
/* Driver for the Siemens/OSRAM serial LED dot-matrix displays. */

#include <linux/err.h>
#include <linux/init.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/spi/spi.h>

#include "hw/gpio.h"
#include "hw/spi.h"
#include "parts.h"
#include "probe.h"

static int scdisplay_gpio_probe(struct platform_device *pdev)
{
	struct scdisplay_transport *transport = scdisplay_gpio_create(&pdev->dev);

	return PTR_ERR_OR_ZERO(transport) ?: scdisplay_probe(&pdev->dev, transport);
}

static void scdisplay_gpio_shutdown(struct platform_device *pdev)
{
	scdisplay_shutdown(&pdev->dev);
}

static struct platform_driver scdisplay_gpio_driver = {
	.driver = {
		.name = "scdisplay",
		.of_match_table = scdisplay_of_ids,
		.pm = pm_sleep_ptr(&scdisplay_pm_ops),
	},
	.probe = scdisplay_gpio_probe,
	.shutdown = scdisplay_gpio_shutdown,
};

static int scdisplay_spi_probe(struct spi_device *device)
{
	struct scdisplay_transport *transport = scdisplay_spi_create(device);

	return PTR_ERR_OR_ZERO(transport) ?: scdisplay_probe(&device->dev, transport);
}

static void scdisplay_spi_shutdown(struct spi_device *device)
{
	scdisplay_shutdown(&device->dev);
}

static struct spi_driver scdisplay_spi_driver = {
	.driver = {
		.name = "scdisplay",
		.of_match_table = scdisplay_of_ids,
		.pm = pm_sleep_ptr(&scdisplay_pm_ops),
	},
	.id_table = scdisplay_spi_ids,
	.probe = scdisplay_spi_probe,
	.shutdown = scdisplay_spi_shutdown,
};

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
