# SPDX-License-Identifier: MIT
#
# make install, uninstall and dist.

INSTALL_SETTINGS := PREFIX DESTDIR BINDIR LIBDIR INCLUDEDIR DATADIR MANDIR

# A path reaches the script through the environment, expanded by neither make nor the shell.
$(foreach name,$(INSTALL_SETTINGS),$(if $(filter command,$(origin $(name))), \
  $(eval override export $(name) := $$(value $(name)))))

.PHONY: install uninstall dist

install: build/graypeg build/libgraypeg.a build/$(SHARED_LIBRARY)
install: ## Install the command, the library and the cores under PREFIX, by default /usr/local
	@model/install/install.sh install $(VERSION) $(filter-out -lgmp,$(MODEL_LIBS))

uninstall: ## Remove what make install put under PREFIX
	@model/install/install.sh uninstall $(VERSION)

dist: ## Pack the sources as build/graypeg-VERSION.tar.gz
	@model/install/dist.sh graypeg-$(VERSION)
