# Model-written translation of ../en/staff.ftl.

what-sale = Vente de { $amount }
what-give = Cadeau de { $credits }
what-take = Déduction de { $credits }
what-refund = Remboursement de { $amount } sur { $original }
what-reverse = Annulation de { $original }
what-redeem = Récompense : { $title }
what-unredeem = Annulation de { $original } ({ $title })
what-token = Lien cadeau pour { $amount }
what-claim = Récupération d’un lien cadeau pour { $amount }
what-collect = Remise au client : { $title }
what-voucher = Bon : { $title }
what-with-credits = { $what }, { $credits }

receipt-head = { $icon } <b>{ $what }</b> · { $customer }
receipt-change = <b>{ $credits }</b>
receipt-change-balance = <b>{ $credits }</b> · nouveau solde : { $balance }
receipt-reason = Motif : { $reason }
receipt-by = par { $name }
receipt-approved = approuvé par { $name }
receipt-late = ⚠️ <b>Enregistrement tardif.</b> Leat a enregistré ce qui ressemble à { $ref } après la décision d’un responsable. Si le client l’a maintenant en double, ou ne devrait pas l’avoir, annulez cette opération-ci.
the-customer = le client
no-customer = aucun client indiqué
card-ending = carte …{ $digits }
status-queued = En file d’attente. Rien n’a encore été enregistré ; le résultat s’affichera dans ce message.
status-delayed = En file d’attente : Leat est injoignable. L’opération sera enregistrée automatiquement au retour de Leat, ne la renvoyez donc pas.
status-key = En file d’attente : Leat refuse la clé du bot, prévenez le propriétaire. L’opération passera une fois la clé renouvelée ; ne la renvoyez pas.
status-confirming = Confirmation en cours auprès de Leat. Ne renvoyez pas l’opération ; le résultat s’affichera dans ce message.
status-unknown =
    Leat n’a pas répondu et je ne sais pas si l’opération a été enregistrée. { $similar ->
        [0] Je ne vois rien de semblable chez Leat.
        [one] Une transaction chez Leat lui ressemble.
       *[other] { $similar } transactions chez Leat lui ressemblent.
    } Je continue de chercher. Un responsable peut vérifier dans le tableau de bord Leat et décider.
status-restored = Cette opération provient d’une sauvegarde et je ne sais pas si elle a été enregistrée depuis. Transactions semblables chez Leat : { $similar }. Je continue de chercher. Un responsable peut vérifier dans le tableau de bord Leat et décider.
status-from-a-backup = L’opération était en cours lors d’une sauvegarde ; elle a donc peut-être été effectuée plus tôt.
status-held = En attente de l’approbation d’un responsable ({ $credits }) : { $reason }. La demande expire le { $until }.
status-failed = Rien n’a été enregistré. { $cause }
status-undone = Opération annulée par { $ref }.
status-vouched = Leat n’a pas confirmé l’opération ; selon { $name }, elle a été enregistrée.
status-token-sent = Vaut environ { $credits }. Le lien est envoyé au client en privé, et l’attend s’il n’a pas encore lié son compte.
status-token-open = Vaut environ { $credits }. Le lien et son QR code suivent.
token-to-show =
    🎟 Vaut les points d’un achat de { $amount } ({ $ref }). Ils vont à la première personne qui les récupère avec le lien, une seule fois.
    { $link }
question-again = Même client et même montant qu’il y a moins d’une minute. Enregistrer une nouvelle fois ?
question-meanwhile = Pendant l’attente, le même montant a été saisi de nouveau pour ce client. Enregistrer aussi celui-ci ?
question-mirror = L’historique de Leat contient une transaction plus récente qui ressemble à une annulation de celle-ci, faite en dehors du bot. Continuer quand même ?
question-refund-mirror = L’historique de Leat contient une transaction faite en dehors du bot, qui ressemble à l’annulation d’un remboursement de cette vente. Tenir ce remboursement pour annulé et continuer ?
question-collected = Cette récompense a déjà été remise. Rendre quand même les points ?
question-digital = Le client a déjà reçu le code de cette récompense et l’a peut-être utilisé. Rendre les points quand même ?
question-paid-back = L’historique de Leat contient une transaction plus récente qui ressemble à une annulation de cette récompense : les points ont peut-être été rendus. La remettre quand même ?
question-unusual = C’est bien plus que la vente habituelle de cette boutique, d’environ { $usual }. Le montant est-il juste ?
question-part = Le motif mentionne « { $text } », mais ceci annule toute la vente. Pour une partie, utilisez /refund. Tout annuler ?
question-amount = Le motif mentionne { $text }, qui n’est pas le montant ci-dessus. Le montant ci-dessus est-il juste ?
question-which = Votre message cite un autre client ou une autre référence que le reçu auquel vous avez répondu. Continuer avec l’opération ci-dessus ?
question-address = Aucun membre n’a cette adresse, qui ressemble à une faute de frappe pour { $text }. Créer le lien pour l’adresse saisie ?
held-large = l’opération dépasse la limite par opération
held-daily = l’opération dépasserait la limite quotidienne de cet employé
held-foreign = l’opération annule la transaction de quelqu’un d’autre
held-old = l’opération annule une transaction plus ancienne
held-elsewhere = l’opération annule une transaction qui n’est pas de cette succursale ; un responsable du groupe principal décide donc
held-left = la personne qui l’a demandée ne fait plus partie de l’équipe
held-restored = l’opération provient d’une sauvegarde et a peut-être été enregistrée depuis, vérifiez donc d’abord avec /lookup
ended-waiting = L’opération a expiré en file d’attente, car Leat était injoignable. Veuillez réessayer.
ended-unanswered = La demande a expiré sans réponse.
ended-withdrawn = La demande a été retirée.
ended-declined = { $name } a refusé la demande.
ended-dropped = Leat n’a jamais confirmé l’opération et { $name } l’a abandonnée. Si elle est finalement enregistrée, je le signalerai.
ended-but-landed = L’opération a finalement été enregistrée, sous la référence { $ref }.
edit-stands = ✏️ Modifier ne change rien. <b>{ $what }</b> pour { $customer } ({ $ref }) reste comme envoyé d’abord. Pour corriger, utilisez les boutons du reçu, puis envoyez un nouveau message.

pending-title = ⏳ <b>Opérations en cours : { $count }</b>
pending-none = Aucune opération en cours.
pending-decided = C’est noté. Le reçu de { $ref } affiche le résultat.
pending-row =
    <code>{ $ref }</code> · <b>{ $what }</b> · { $customer }
    { $state } · créée il y a { $age }
state-queued = En file d’attente
state-asking = En attente d’un oui ou d’un non
state-held = En attente d’un responsable
state-sent = Envoi en cours
state-unknown = Résultat inconnu

counter-title = 🧑 <b>{ $customer }</b>
counter-balance = Solde : { $balance }
counter-no-balance = Leat est injoignable, le solde est donc inconnu. Une vente sera mise en file d’attente.
counter-shop = Enregistrement pour { $shop }
counter-prompt = <b>Saisissez le montant</b> de la vente, par exemple 12,50.
counter-closed = Aucun scan n’est en cours : rien n’a été enregistré. Scannez d’abord la carte du client.
counter-ended = Ce scan est terminé ; aucune vente n’y a été enregistrée.
counter-other-scan = Ce montant concerne un scan précédent : rien n’a été enregistré. Le scan en cours est { $customer } : saisissez son montant sans répondre, ou rescannez la carte précédente.
counter-still-open = Rien n’a été enregistré. Le prochain montant ira à { $customer }.
counter-no-command = Un scan est en cours : aucune commande n’est nécessaire ici. Saisissez seulement le montant, par exemple 12,50.
counter-desk-changed = Vous n’enregistrez plus pour la boutique de ce scan : rien n’a été enregistré. Scannez de nouveau la carte.
counter-restored = J’ai été restauré depuis une sauvegarde après ce scan. Vérifiez avec /lookup dans le groupe de l’équipe si la vente y figure ; sinon, rescannez la carte.
card-expired = Ce code de carte a expiré ou a été remplacé. Demandez au client d’appuyer sur « Actualiser ».

lookup-title = 🧑 <b>{ $customer }</b> a <b>{ $balance }</b>
recent-title = 🧾 <b>Dernières transactions</b>
row-customer = { $customer }
row-undone = <i>annulée</i>
quote = Un achat de { $amount } rapporterait <b>{ $credits }</b>. Rien n’a été enregistré.
units-title = <b>Unités</b> : ajoutez-en une après le nombre. Sans unité, il s’agit d’une somme d’argent.
units-row = <code>{ $name }</code> · { $label }
newunit-done = Unité <code>{ $name }</code> ({ $label }) ajoutée. Donnez-lui une règle de gain dans le tableau de bord Leat.
newunit-unsure = Leat n’a pas répondu. Vérifiez avec /units si l’unité a été ajoutée.
help-staff = <b>Commandes de l’équipe.</b> Désignez un client par son adresse e-mail, son numéro de carte, son @pseudo ou le code de sa carte (/card). Encore plus rapide : scannez sa carte avec l’appareil photo de votre téléphone.
help-row = <code>{ $usage }</code> – { $does }
help-staff-end = Répondez à un reçu au lieu de saisir sa référence. Le responsable d’une chaîne peut envoyer /bind dans un autre groupe ou sujet pour le rattacher à une autre boutique.
example = Exemple : <code>{ $usage }</code>

id = L’identifiant de ce groupe est <code>{ $id }</code>.
id-to-set = L’identifiant de ce groupe est <code>{ $id }</code>. Pour en faire le groupe de l’équipe, indiquez ce nombre dans STAFF_CHAT_ID et redémarrez le bot.
bind-choose = Pour quelle boutique enregistrer les commandes envoyées ici ?
bind-search = Il y en a { $count }. Pour chercher, envoyez /bind avec une partie du nom.
bind-done = Les commandes envoyées ici sont désormais enregistrées pour <b>{ $shop }</b>. Tous les membres de ce groupe comptent comme membres de l’équipe. /unbind y met fin.
bind-main-group = Le groupe principal enregistre toujours pour la boutique indiquée dans LEAT_SHOP_UUID. Envoyez /bind dans un autre groupe ou dans un sujet.
unbind-done = Ce chat n’est plus rattaché à sa propre boutique.
unbind-nothing = Ce chat n’est pas rattaché à sa propre boutique.
alert-key = 🚨 <b>Leat refuse la clé API du bot.</b> Elle a peut-être expiré. Les ventes restent en file d’attente un jour au maximum et les clients ne peuvent pas voir leur solde. Le propriétaire doit créer une nouvelle clé dans le tableau de bord Leat et l’indiquer dans LEAT_API_KEY.
alert-inactive = 🚨 <b>Selon Leat, le compte ou son programme de fidélité n’est pas actif.</b> Rien ne peut être enregistré tant que le propriétaire ne l’a pas activé dans le tableau de bord Leat.
alert-no-portal = 🚨 <b>Leat ne peut pas envoyer de codes par e-mail</b>, les clients ne peuvent donc pas lier leur compte. Le propriétaire doit activer le Contacts Portal dans le tableau de bord Leat.

report-title = 📊 <b>Rapport · { $period }</b>
report-totals =
    🟩 Attribués : <b>{ $issued }</b>
    🟦 Dépensés : <b>{ $spent }</b>
    🟥 Annulés, remboursés ou déduits : <b>{ $reversed }</b>
report-by-employee = <b>Par employé</b>
report-by-shop = <b>Par boutique</b>
report-row = { $name } : 🟩 { $issued } 🟦 { $spent } 🟥 { $reversed }
report-customers = Clients, dans le chat
report-outside = Caisse et portail
report-tokens = <b>Liens cadeaux créés</b> (comptés ci-dessus une fois récupérés)
report-token-row = { $name } : { $count } · environ { $credits }
report-flags = <b>À regarder de près</b>
report-flag =
    { $count ->
        [one] 🚩 { $name } a crédité { $customer } { $count } fois ({ $credits })
       *[other] 🚩 { $name } a crédité { $customer } { $count } fois ({ $credits })
    }
report-open = ⏳ Opérations en cours : { $count } ({ $refs }). Voir /pending.
report-more-flags = … et { $count } de plus. /export les contient tous.
digest-title = 🌅 <b>Résumé quotidien · { $day }</b>
digest-unchecked = ⚠️ L’historique de Leat est trop long pour être lu : cette journée n’a donc pas été vérifiée.
digest-agrees = ✅ Le journal et l’historique de Leat concordent. Opérations comparées : { $count }.
digest-differences =
    { $count ->
        [one] ⚠️ { $count } écart entre le journal et l’historique de Leat :
       *[other] ⚠️ { $count } écarts entre le journal et l’historique de Leat :
    }
digest-missing = <code>{ $ref }</code> : le journal indique { $ours }, mais l’opération ne figure pas dans l’historique de Leat.
digest-differs = <code>{ $ref }</code> : le journal indique { $ours }, mais Leat indique { $theirs }.
digest-extra = <code>{ $ref }</code> : Leat a une autre transaction de { $theirs } avec cette référence, qui ne figure pas dans le journal.
digest-unsettled = <code>{ $ref }</code> : le résultat est toujours inconnu. Voir /pending.
export-caption = Le journal d’audit du { $first } au { $last } contient des adresses e-mail de clients : gardez-le confidentiel.
export-sent = J’ai envoyé l’export à { $name } en privé. Opérations : { $count }.
export-start-first = Je ne peux pas encore vous écrire. Ouvrez @{ $bot }, appuyez sur « Démarrer », puis renvoyez /export ici.

span-today = jour
span-week = semaine
span-month = mois
span-year = année
span-all = tout

column-time = Date et heure
column-reference = Référence
column-kind = Type
column-state = État
column-credits = Mouvement de points
column-amount = Montant
column-unit = Unité
column-customer = Client
column-contact = Contact Leat
column-employee = Employé
column-employee-id = Identifiant Telegram
column-approver = Approuvé par
column-reason = Motif
column-reward = Récompense
column-original = Opération d’origine
column-shop = Boutique
column-transaction = Transaction Leat
column-problem = Problème

cell-sale = vente
cell-give = don
cell-take = retrait
cell-refund = remboursement
cell-reverse = annulation
cell-redeem = récompense obtenue
cell-unredeem = récompense annulée
cell-token = lien cadeau
cell-claim = lien cadeau utilisé
cell-collect = remise
cell-voucher = bon
cell-queued = en file d’attente
cell-asking = en attente de réponse
cell-held = en attente d’un responsable
cell-sent = envoyé
cell-unknown = inconnu
cell-done = enregistré
cell-refused = refusé
cell-cancelled = abandonné
cell-money = montant d’achat
