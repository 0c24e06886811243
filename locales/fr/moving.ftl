welcome-onetap =
    <b>Première visite ?</b> Touchez M’inscrire, et votre carte est prête. C’est gratuit.
    Déjà membre ? Envoyez-moi votre <b>adresse e-mail</b>.
ask-address-or-join = Première visite ? Touchez M’inscrire : aucune adresse n’est nécessaire.
poster-how-onetap = C’est gratuit, d’un geste dans Telegram.
onetap-joined = ✅ <b>Vous êtes membre.</b>
onetap-closed = L’inscription sans adresse est désactivée. Envoyez /start pour voir ce qui est possible.
onetap-unsure = Le système de fidélité n’a pas confirmé. Touchez de nouveau M’inscrire : vous n’aurez pas de seconde carte.
onetap-refused = Le système de fidélité a refusé l’inscription sans adresse. Envoyez-moi votre adresse e-mail, ou demandez au comptoir.
onetap-too-often = Vous vous êtes inscrit plusieurs fois en une heure. Réessayez plus tard.
onetap-has-address = Vous vous êtes déjà inscrit, et ce compte a maintenant une adresse e-mail.
invited-needs-address = L’invitation ne compte que si vous vous inscrivez avec une adresse e-mail.
button-join-uninvited = S’inscrire sans adresse ni invitation
settings-no-address = Votre carte n’a pas d’adresse e-mail : elle ne tient qu’à ce compte Telegram.
unlink-no-address =
    Délier votre carte ? <b>Elle n’a pas d’adresse e-mail : aucun code ne vous rendra votre solde.</b> Seul M’inscrire, depuis ce compte Telegram, le peut, tant que la boutique le propose.

    L’effacement retire aussi votre identité Telegram des données de ce bot ; seuls les chiffres restent.
erase-strands = ⚠️ <b>Si vous effacez, vous perdez pour toujours votre carte sans adresse</b>, avec <b>{ $balance }</b> ainsi que ses récompenses et ses bons.
erase-strands-unread = ⚠️ <b>Si vous effacez, vous perdez pour toujours votre carte sans adresse</b>, avec son solde, ses récompenses et ses bons.
erase-needs-leat = Vos données ne sont pas encore effacées : le système de fidélité n’a pas confirmé avoir oublié votre carte. Réessayez dans un instant.
address-question = ✉️ Ajouter une adresse e-mail à votre carte ? Vous garderez ainsi votre solde même si vous perdez ce compte Telegram. Je ne le demande qu’une fois ; c’est aussi dans /settings.
button-add-address = ✉️ Ajouter une adresse
button-not-now = Pas maintenant
ask-address-to-add = Envoyez-moi votre <b>adresse e-mail</b> et je vous enverrai un code pour l’ajouter à votre carte.
code-sent-to-move = 📬 J’ai demandé un code pour { $email }. <b>Saisissez-le ici</b> dans les 10 minutes.
address-is-final = Votre carte et tout compte à cette adresse n’en feront alors plus qu’un, pour de bon. N’utilisez donc que votre propre adresse.
address-proven = 👍 C’est le bon code pour { $email }.
relink-or-move = Pour garder votre solde sous la nouvelle adresse, transférez-le. Un responsable doit l’approuver.
button-move-to = Tout transférer vers { $email }
button-move = Tout transférer
button-switch = Seulement changer de compte
button-withdraw-move = Retirer ma demande
move-standing = { $email } : <b>{ $balance }</b>
move-or-switch =
    <b>Tout transférer</b> réunit les deux comptes sous { $new }. Un responsable doit l’approuver, et c’est définitif.
    <b>Seulement changer</b> lie { $new } tout de suite et laisse votre solde sur { $old }.
move-choice-stale = Ce choix a expiré ou a déjà été fait. Pour recommencer, utilisez /link.
move-under-way = Un transfert de ce compte est encore en cours ({ $ref }). Attendez que son message en donne l’issue.
move-finishing = Votre compte est en train de passer à sa nouvelle adresse. Réessayez dans un instant.
move-not-theirs = Le compte n’est plus lié à la personne qui a demandé le transfert.
move-address-changed = Le compte de la nouvelle adresse a changé depuis la saisie du code. Il faut un nouveau code.
what-address = Ajout d’une adresse
what-merge = Transfert vers une nouvelle adresse
cell-address = adresse ajoutée
cell-merge = comptes fusionnés
state-with-leat = Leat s’en occupe
my-move-open = ⏳ <b>Transfert vers { $email }</b>
my-move-held = Cela attend un responsable, jusqu’à { $until }. Continuez à utiliser votre carte ; je mettrai ce message à jour ({ $ref }).
my-move-queued = Le système de fidélité doit encore le confirmer. Continuez à utiliser votre carte ; je mettrai ce message à jour ({ $ref }).
my-move-accepted = Le système de fidélité s’en occupe, ce qui peut prendre quelques minutes. Continuez à utiliser votre carte ; je mettrai ce message à jour ({ $ref }).
my-move-with-staff = Cela prend plus de temps que prévu ; j’ai demandé à l’équipe de vérifier. Continuez à utiliser votre carte ; je mettrai ce message à jour ({ $ref }).
my-move-done = ✅ <b>Votre compte est maintenant à l’adresse { $email }.</b>
move-no-address = sans adresse
move-route = { $old } → { $new }
status-move-held = Le client a prouvé les deux adresses et demande la fusion des deux comptes, soit { $total } au total. <b>Une fusion est définitive</b> et attend donc l’accord d’un responsable. La demande expire { $until }.
status-move-accepted = Leat l’a accepté et a besoin de quelques minutes. Vous pouvez servir le client comme d’habitude.
status-move-slow = Leat l’a accepté, mais je n’ai pas vu les deux comptes fusionner. Je continue de chercher. Un responsable peut vérifier dans le tableau de bord de Leat et décider.
status-move-unknown = Je ne sais pas si Leat a reçu la demande, et je n’ai pas vu les deux comptes fusionner. Je continue de chercher. Un responsable peut vérifier dans le tableau de bord de Leat et décider.
move-after-all = Leat a finalement effectué le transfert. Voir { $ref }.
receipt-late-final = ⚠️ <b>Arrivé en retard.</b> Leat a exécuté { $ref } après la décision d’un responsable.
move-checking = Je vérifie que les soldes concordent.
move-adds-up = Les soldes concordent : <b>{ $balance }</b>.
move-differs = ⚠️ Les soldes ne concordent pas. Attendu après le transfert : <b>{ $expected }</b>. Trouvé : <b>{ $found }</b>.
move-prepaid-differs = ⚠️ Prépayé : <b>{ $expected }</b> avant le transfert, <b>{ $found }</b> après.
move-missing-vouchers = ⚠️ Bons non transférés : { $count }
move-missing-cards = ⚠️ Cartes plastique non transférées : { $count }
move-missing-rewards = ⚠️ Récompenses à retirer non transférées : { $count }
my-move-shop-told = Je le signale aussi à un responsable, et je n’ai rien enregistré moi-même.
move-nothing-booked = Je n’ai rien enregistré. Un responsable peut vérifier dans le tableau de bord de Leat et corriger. Pendant une heure, je préviendrai si le reste arrive tout seul.
move-arrived-late = ✅ Tout concorde à présent : <b>{ $balance }</b>.
move-undo-amends = Si quelqu’un a compensé avec /give, annulez-le.
my-move-unchecked = ⚠️ Je n’ai pas pu vérifier que les soldes concordent. Regardez /balance et prévenez la boutique s’il manque quelque chose.
move-unchecked = ⚠️ Je n’ai pas pu vérifier que les soldes concordent. Un responsable peut regarder dans le tableau de bord de Leat.
my-move-check-title = <b>Au sujet de votre changement d’adresse</b> ({ $ref })
move-check-title = 🔔 <b>Pour un responsable : deux comptes ont été fusionnés</b> · { $customer } ({ $ref })
move-check-contact = Contact chez Leat : <code>{ $contact }</code>
