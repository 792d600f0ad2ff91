/** Accounts: passwords, sessions, API tokens, roles and the audit trail. */
@NullMarked
package dev.ramsgate.app.web.accounts;

import org.jspecify.annotations.NullMarked;
